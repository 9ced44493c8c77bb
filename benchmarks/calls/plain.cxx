#include "plain.h"

#include <string.h>

#include "api.h"

void plain_nothing() { nothing(); }
int plain_add(int left, int right) { return add(left, right); }
double plain_mix(int a, double b, long long c, float d, short e, unsigned f) { return mix(a, b, c, d, e, f); }
char *plain_echo(const char *text) { return strdup(echo(text).c_str()); }
int plain_kind(const char *text) { return kind(std::string(text)); }
void *plain_doubles() { return new std::vector<double>(); }
void plain_append(void *values, double value) { static_cast<std::vector<double> *>(values)->push_back(value); }
double plain_total(void *values) { return total(*static_cast<std::vector<double> *>(values)); }
void *plain_point(double x, double y) { return new Point(x, y); }
void plain_drop(void *point) { delete static_cast<Point *>(point); }
double plain_x(void *point) { return static_cast<Point *>(point)->x; }
double plain_dot(void *point, void *other) { return static_cast<Point *>(point)->dot(*static_cast<Point *>(other)); }
void *plain_twice(void *point) { return new Point(static_cast<Point *>(point)->twice()); }
