#include "mock_jvm.h"

#include "check.h"

#include <string.h>

#define BRIDGE_CLASS "io/github/groestl4j/internal/loader/NativeBridge"

static JNINativeMethod natives[32];
static jint native_count;

/* In this mock, the handle of a class or a method is just its name. */
static jclass find_class(JNIEnv *env, const char *name) {
  (void)env;
  CHECK(strcmp(name, "java/lang/IllegalArgumentException") != 0, "the bridge refused a call");
  return (jclass)name;
}

static jmethodID find_method(JNIEnv *env, jclass class, const char *name, const char *signature) {
  (void)env, (void)class, (void)signature;
  return (jmethodID)name;
}

/* The bridge calls only NativeBridge.isLoadingOnThisThread(), unless that returns false. */
static jboolean call_method(JNIEnv *env, jclass class, jmethodID method, ...) {
  (void)env, (void)class;
  return strcmp((const char *)method, "isLoadingOnThisThread") == 0;
}

static jint register_natives(JNIEnv *env, jclass class, const JNINativeMethod *methods,
                             jint method_count) {
  (void)env;
  CHECK(strcmp((const char *)class, BRIDGE_CLASS) == 0, "bound to %s", (const char *)class);
  for (jint i = 0; i < method_count; i++) {
    natives[native_count++] = methods[i];
  }
  return JNI_OK;
}

static void get_bytes(JNIEnv *env, jbyteArray array, jsize offset, jsize length, jbyte *into) {
  (void)env;
  memcpy(into, (jbyte *)array + offset, (size_t)length);
}

static void set_bytes(JNIEnv *env, jbyteArray array, jsize offset, jsize length,
                      const jbyte *from) {
  (void)env;
  memcpy((jbyte *)array + offset, from, (size_t)length);
}

static jstring new_string(JNIEnv *env, const char *text) {
  (void)env;
  return (jstring)text;
}

static void clear_exception(JNIEnv *env) { (void)env; }

static jboolean has_exception(JNIEnv *env) {
  (void)env;
  return JNI_FALSE;
}

static const struct JNINativeInterface_ env_functions = {
    .FindClass = find_class,
    .GetStaticMethodID = find_method,
    .CallStaticBooleanMethod = call_method,
    .RegisterNatives = register_natives,
    .GetByteArrayRegion = get_bytes,
    .SetByteArrayRegion = set_bytes,
    .NewStringUTF = new_string,
    .ExceptionClear = clear_exception,
    .ExceptionCheck = has_exception,
};
static JNIEnv the_env = &env_functions;
JNIEnv *const mock_env = &the_env;

static jint get_env(JavaVM *vm, void **env, jint version) {
  (void)vm, (void)version;
  *env = mock_env;
  return JNI_OK;
}

static const struct JNIInvokeInterface_ vm_functions = {.GetEnv = get_env};
static JavaVM the_vm = &vm_functions;
JavaVM *const mock_vm = &the_vm;

void *mock_native(const char *name) {
  jint i = 0;
  while (i < native_count && strcmp(natives[i].name, name) != 0) {
    i++;
  }
  CHECK(i < native_count, "%s was not registered", name);
  return natives[i].fnPtr;
}
