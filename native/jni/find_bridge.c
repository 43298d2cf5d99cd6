/* Finds the class whose native methods these are. */
#include "bridge.h"

static jobject call(JNIEnv *env, jobject object, const char *name, const char *signature) {
  jmethodID method = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, object), name, signature);
  jobject result = method == NULL ? NULL : (*env)->CallObjectMethod(env, object, method);
  return (*env)->ExceptionCheck(env) ? NULL : result;
}

/* Puts a stack frame's class in `name`, with slashes, and tells whether it is a NativeBridge. */
static int is_bridge_frame(JNIEnv *env, jobject frame, char *name, jsize room) {
  static const char suffix[] = "/NativeBridge";
  jstring dotted = call(env, frame, "getClassName", "()Ljava/lang/String;");
  jsize end = dotted == NULL ? 0 : (*env)->GetStringUTFLength(env, dotted);
  jsize start = end - (jsize)(sizeof suffix - 1);
  if (start < 0 || end >= room) {
    return 0;
  }
  (*env)->GetStringUTFRegion(env, dotted, 0, (*env)->GetStringLength(env, dotted), name);
  name[end] = '\0';
  int matches = 1;
  for (jsize i = 0; i < end; i++) {
    name[i] = name[i] == '.' ? '/' : name[i];
    matches &= i < start || name[i] == suffix[i - start];
  }
  return matches;
}

/* Shading may have moved the class to any package, but it is on the stack: it is loading us. */
jclass groestl_find_bridge(JNIEnv *env) {
  char name[1024];
  jclass throwable = (*env)->FindClass(env, "java/lang/Throwable");
  jmethodID create = throwable ? (*env)->GetMethodID(env, throwable, "<init>", "()V") : NULL;
  jobject here = create ? (*env)->NewObject(env, throwable, create) : NULL;
  jobjectArray frames =
      here ? call(env, here, "getStackTrace", "()[Ljava/lang/StackTraceElement;") : NULL;
  jsize depth = frames ? (*env)->GetArrayLength(env, frames) : 0;
  for (jsize i = 0; i < depth && !(*env)->ExceptionCheck(env); i++) {
    if ((*env)->PushLocalFrame(env, 4) != JNI_OK) {
      break;
    }
    int found =
        is_bridge_frame(env, (*env)->GetObjectArrayElement(env, frames, i), name, sizeof name);
    (*env)->PopLocalFrame(env, NULL);
    if (found) {
      return (*env)->FindClass(env, name);
    }
  }
  (*env)->ExceptionClear(env); /* stack traces can be turned off */
  return (*env)->FindClass(env, "io/github/groestl4j/internal/loader/NativeBridge");
}
