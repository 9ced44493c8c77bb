%module classic
%include <array.i>
%include <ctype.i>
%include <malloc.i>
%include <memory.i>
%include <math.i>
%include <timers.i>

%{
#include <time.h>
%}
%inline %{
int count_words(char **words) {
  int count = 0;
  while (words[count]) ++count;
  return count;
}

void spend_time(void) {
  clock_t start = clock();
  while (clock() - start < CLOCKS_PER_SEC / 50) {
  }
}
%}
