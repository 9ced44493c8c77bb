/* Perl's part of -auto, as auto.swg describes it. */
#ifdef __cplusplus
%rename(__getitem__) *::operator [];
#endif
%include <bytes.swg>
