/* Ruby's part of -auto, as auto.swg describes it. A header's names are not the user's to correct. */
%warnfilter(SWIGWARN_RUBY_WRONG_NAME);
#ifdef __cplusplus
%rename(__getitem__) *::operator [];
#endif
%include <bytes.swg>
