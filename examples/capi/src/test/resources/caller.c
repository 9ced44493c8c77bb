#include "shapes_capi.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void expect(char *text, const char *wanted) {
  assert(strcmp(text, wanted) == 0);
  free(text);
}

int main(void) {
  shapes_Box *box = shapes_new_Box_double_double(2, 3);
  shapes_Box *twice = shapes_Box_scaled(box);
  shapes_Doubles *sides = shapes_Box_sides(twice);
  double across = 0;

  assert(shapes_area_of(shapes_Box_as_Shape(twice)) == 24);
  assert(shapes_Doubles_get(sides, 1) == 6);
  shapes_Box_measure(box, &across);
  assert(across == 2 && shapes_LIMIT == 100 && shapes_Box_fill_get(box) == shapes_Fill_SOLID);
  shapes_Named_name_set(shapes_Box_as_Named(box), "crate");
  expect(shapes_Named_name_get(shapes_Box_as_Named(box)), "crate");
  expect(shapes_kind_int(1), "int");
  expect(shapes_kind_string("1"), "string");

  assert(shapes_Box_area(NULL) == 0 && strstr(shapes_error(), "null"));
  assert(shapes_Box_area(box) == 6 && !shapes_error());
  assert(!shapes_new_Box_double(-1));
  puts(shapes_error());

  shapes_delete_Doubles(sides);
  shapes_delete_Box(twice);
  shapes_delete_Box(box);
  return 0;
}
