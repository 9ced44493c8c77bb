#include <jni.h>

#include "api.h"

#define NATIVE(result, name, ...) extern "C" JNIEXPORT result JNICALL Java_api_##name(JNIEnv *env, jclass, ##__VA_ARGS__)

static std::string text_of(JNIEnv *env, jstring text) {
  const char *chars = env->GetStringUTFChars(text, nullptr);
  std::string copy(chars);
  env->ReleaseStringUTFChars(text, chars);
  return copy;
}

NATIVE(void, nothing) { nothing(); }
NATIVE(jint, add, jint left, jint right) { return add(left, right); }
NATIVE(jdouble, mix, jint a, jdouble b, jlong c, jfloat d, jshort e, jlong f) { return mix(a, b, c, d, e, f); }
NATIVE(jstring, echo, jstring text) { return env->NewStringUTF(echo(text_of(env, text)).c_str()); }
NATIVE(jint, kind, jstring text) { return kind(text_of(env, text)); }
NATIVE(jlong, doubles, jint count, jdouble value) { return (jlong) new std::vector<double>(count, value); }
NATIVE(jdouble, sum, jlong values) { return total(*(std::vector<double> *)values); }
NATIVE(jlong, point, jdouble x, jdouble y) { return (jlong) new Point(x, y); }
NATIVE(void, drop, jlong point) { delete (Point *)point; }
NATIVE(jdouble, x, jlong point) { return ((Point *)point)->x; }
NATIVE(jdouble, dot, jlong point, jlong other) { return ((Point *)point)->dot(*(Point *)other); }
NATIVE(jlong, twice, jlong point) { return (jlong) new Point(((Point *)point)->twice()); }
