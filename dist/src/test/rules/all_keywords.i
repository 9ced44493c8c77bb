// flags: -java -w314
%include <all_keywords.swg>
void clone(); void delegate(); void pass(); void rescue(); void chan(); void plain();
