/* The library's entry point, and the native methods that describe the library and this CPU. */
#include "bridge.h"

/*
 * Set once, as the library loads. Every selector is checked against these features, so no argument
 * from Java can start a kernel that this CPU cannot run.
 */
static struct groestl_cpu cpu;

static const struct groestl_kernel *kernel_at(jint index) {
  return (size_t)index < groestl_kernel_count ? &groestl_kernels[index] : NULL;
}

const struct groestl_width *groestl_width_of(jint selector) {
  const struct groestl_kernel *kernel = kernel_at(selector >> KERNEL_SHIFT);
  if (kernel == NULL || groestl_missing(kernel, cpu.features)) {
    return NULL;
  }
  const struct groestl_code *code = groestl_code_for(kernel, cpu.data_path_bits);
  return selector & WIDE ? &code->wide : &code->narrow;
}

void groestl_refuse(JNIEnv *env) {
  jclass exception = (*env)->FindClass(env, "java/lang/IllegalArgumentException");
  if (exception != NULL) {
    (*env)->ThrowNew(env, exception, "no such kernel here, or a number out of range");
  }
}

static jstring JNICALL version(JNIEnv *env, jclass bridge) {
  /*
   * Before the library is loaded, LibraryVersion.java looks for this string in the file, first at
   * multiples of 256 bytes. The bytes after the version reveal a file that was treated as text: any
   * conversion of line endings or of the character set would change them.
   */
  _Alignas(256) static const char version_and_canary[] =
      "groestl4j " GROESTL4J_VERSION "\0\r\n\x81\n";
  (void)bridge;
  return (*env)->NewStringUTF(env, version_and_canary);
}

static void JNICALL check_bound(JNIEnv *env, jclass bridge) { (void)env, (void)bridge; }

static jint JNICALL cpu_features(JNIEnv *env, jclass bridge) {
  (void)env, (void)bridge;
  return (jint)cpu.features;
}

static jstring JNICALL feature_name(JNIEnv *env, jclass bridge, jint bit) {
#define FEATURE_NAME(id, name) name,
  static const char *const names[] = {GROESTL_FEATURES(FEATURE_NAME)};
  (void)bridge;
  return bit >= 0 && bit < GROESTL_FEATURE_COUNT ? (*env)->NewStringUTF(env, names[bit]) : NULL;
}

static jstring JNICALL kernel_name(JNIEnv *env, jclass bridge, jint index) {
  (void)bridge;
  return kernel_at(index) == NULL ? NULL : (*env)->NewStringUTF(env, kernel_at(index)->name);
}

static jint JNICALL missing_features(JNIEnv *env, jclass bridge, jint index) {
  (void)env, (void)bridge;
  return kernel_at(index) == NULL ? -1 : (jint)groestl_missing(kernel_at(index), cpu.features);
}

static jint JNICALL needed_features(JNIEnv *env, jclass bridge, jint index) {
  (void)env, (void)bridge;
  return kernel_at(index) == NULL ? 0 : (jint)kernel_at(index)->needs;
}

static jstring JNICALL objection(JNIEnv *env, jclass bridge, jint index) {
  const char *why = kernel_at(index) == NULL ? NULL : groestl_objection(kernel_at(index), cpu);
  (void)bridge;
  return why == NULL ? NULL : (*env)->NewStringUTF(env, why);
}

static jint JNICALL lanes(JNIEnv *env, jclass bridge, jint selector) {
  (void)env, (void)bridge;
  return groestl_width_of(selector) == NULL ? 0 : (jint)groestl_width_of(selector)->lanes;
}

static jint JNICALL messages_in_set(JNIEnv *env, jclass bridge, jint selector) {
  (void)env, (void)bridge;
  return (jint)messages_per_set(groestl_width_of(selector), selector);
}

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *vm, void *reserved) {
#define METHOD(name, signature, function) {name, signature, __extension__(void *) function}
  /*
   * The methods are bound in this order. `version` must be first, so that NativeLibrary.java can
   * recognize a library of another release. `checkBound` must be last, so that a successful call to
   * it proves that all the methods are bound.
   */
  static const JNINativeMethod methods[] = {
      METHOD("version", "()Ljava/lang/String;", version),
      METHOD("cpuFeatures", "()I", cpu_features),
      METHOD("featureName", "(I)Ljava/lang/String;", feature_name),
      METHOD("kernelName", "(I)Ljava/lang/String;", kernel_name),
      METHOD("missingFeatures", "(I)I", missing_features),
      METHOD("neededFeatures", "(I)I", needed_features),
      METHOD("objection", "(I)Ljava/lang/String;", objection),
      METHOD("lanes", "(I)I", lanes),
      METHOD("messagesPerSet", "(I)I", messages_in_set),
      METHOD("absorb", "(I[B[BII)V", groestl_jni_absorb),
      METHOD("compress", "(I[BIII)V", groestl_jni_compress),
      METHOD("hashPacked", "(IIIIII[BI[BI)V", groestl_jni_hash_packed),
      METHOD("hashSets", "(IIIIII[BI[BI)V", groestl_jni_hash_sets),
      METHOD("compressNested", "(I[BII)V", groestl_jni_compress_nested),
      METHOD("checkBound", "()V", check_bound),
  };
  JNIEnv *env;
  (void)reserved;
  if ((*vm)->GetEnv(vm, (void **)&env, JNI_VERSION_1_6) != JNI_OK) {
    return JNI_ERR;
  }
  cpu = groestl_detect_cpu();
  groestl_bind(env, methods, sizeof methods / sizeof *methods);
  return JNI_VERSION_1_6;
}
