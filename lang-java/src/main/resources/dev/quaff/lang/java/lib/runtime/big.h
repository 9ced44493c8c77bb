/* unsigned long long as java.math.BigInteger. A failure leaves an exception. */

SWIGINTERN jint Quaff_AskInt(JNIEnv *jenv, jobject object, jclass type, const char *method) {
  jint answer = QUAFF_JNI->CallIntMethod(jenv, object, QUAFF_JNI->GetMethodID(jenv, type, method, "()I"));
  return QUAFF_JNI->ExceptionCheck(jenv) ? -1 : answer;
}

SWIGINTERN int Quaff_ReadBig(JNIEnv *jenv, jobject number, unsigned long long *value) {
  jclass type;
  if (!number) {
    QUAFF_RAISE(QUAFF_CODE_null_argument, "BigInteger null");
    return 0;
  }
  type = QUAFF_JNI->GetObjectClass(jenv, number);
  if (Quaff_AskInt(jenv, number, type, "signum") < 0 || Quaff_AskInt(jenv, number, type, "bitLength") > 64) {
    QUAFF_RAISE(QUAFF_CODE_number_range, "the number is out of range for unsigned long long");
    return 0;
  }
  *value = (unsigned long long)QUAFF_JNI->CallLongMethod(jenv, number, QUAFF_JNI->GetMethodID(jenv, type, "longValue", "()J"));
  if (QUAFF_JNI->ExceptionCheck(jenv)) return 0;
  QUAFF_JNI->DeleteLocalRef(jenv, type);
  return 1;
}

SWIGINTERN jobject Quaff_NewBig(JNIEnv *jenv, unsigned long long value) {
  char digits[24];
  jclass type = QUAFF_JNI->FindClass(jenv, "java/math/BigInteger");
  jstring text;
  jobject number;
  snprintf(digits, sizeof digits, "%llu", value);
  text = type ? QUAFF_JNI->NewStringUTF(jenv, digits) : NULL;
  if (!text) return NULL;
  number = QUAFF_JNI->NewObject(jenv, type, QUAFF_JNI->GetMethodID(jenv, type, "<init>", "(Ljava/lang/String;)V"), text);
  if (QUAFF_JNI->ExceptionCheck(jenv)) return NULL;
  QUAFF_JNI->DeleteLocalRef(jenv, text);
  QUAFF_JNI->DeleteLocalRef(jenv, type);
  return number;
}
