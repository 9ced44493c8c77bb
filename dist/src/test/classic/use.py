import classic as c


def fails(function, *arguments):
    try:
        function(*arguments)
    except (RuntimeError, OverflowError):
        return True
    return False


for kind, value in ("int", 7), ("float", 0.5), ("double", 0.1), ("string", "word"):
    array = getattr(c, kind + "_array")(3)
    assert not getattr(c, kind + "_get")(array, 2)
    assert getattr(c, kind + "_set")(array, 2, value) == value
    assert getattr(c, kind + "_get")(array, 2) == value
    assert fails(getattr(c, kind + "_get"), None, 0)
    assert fails(getattr(c, kind + "_array"), -1)
    getattr(c, kind + "_destroy")(array)

words = c.string_array(2)
c.string_set(words, 0, "one")
c.string_set(words, 1, "two")
assert c.count_words(words) == 2
c.string_set(words, 1, "")
assert c.count_words(words) == 1

assert [c.isalpha("a"), c.isalpha("1"), c.isxdigit("F"), c.isspace("\n"), c.ispunct("a")] == [1, 0, 1, 1, 0]
assert c.toupper("q") + c.tolower("Q") == "Qq"

zeros, ones = c.calloc(4, 1), c.memset(c.malloc(4), 1, 4)
assert c.memcmp(zeros, ones, 4) < 0 and c.memchr(zeros, 1, 4) is None
zeros = c.realloc(c.memcpy(zeros, ones, 4), 64)
assert c.memcmp(zeros, ones, 4) == 0 and c.memchr(zeros, 1, 4) is not None
assert fails(c.memmove, None, ones, 1)
c.free(zeros)
c.free(None)

c.timer_start(63)
c.spend_time()
c.timer_stop(63)
first = c.timer_elapsed(63)
c.spend_time()
assert c.timer_elapsed(63) == first >= 0.019 and c.timer_elapsed(0) == 0
c.timer_start(63)
c.spend_time()
assert c.timer_elapsed(63) >= first + 0.019
c.timer_clear(63)
assert c.timer_elapsed(63) == 0
assert fails(c.timer_start, 64) and fails(c.timer_stop, -1)

print(c.int_set(c.int_array(1), 0, 7), c.string_get(words, 0), c.isdigit("5"),
      c.memcmp(ones, ones, 4), int(c.pow(2, 3)))
