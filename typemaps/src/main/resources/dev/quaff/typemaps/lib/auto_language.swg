/* What -auto adds for a language that has no such file of its own, as auto.swg describes it. */
#ifdef __cplusplus
%rename(getitem) *::operator [];
#endif
