/* The API as a C library, written by hand, with no checks. */
#ifdef __cplusplus
extern "C" {
#endif
void plain_nothing(void);
int plain_add(int left, int right);
double plain_mix(int a, double b, long long c, float d, short e, unsigned f);
char *plain_echo(const char *text);
int plain_kind(const char *text);
void *plain_doubles(void);
void plain_append(void *values, double value);
double plain_total(void *values);
void *plain_point(double x, double y);
void plain_drop(void *point);
double plain_x(void *point);
double plain_dot(void *point, void *other);
void *plain_twice(void *point);
#ifdef __cplusplus
}
#endif
