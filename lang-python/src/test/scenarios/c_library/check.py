import tempfile

import m
from helpers import raises

cell = m.copy_intp(4)
m.increment(cell)
assert m.intp_value(cell) == 5 and int(m.as_unsigned(cell)) == int(cell)
m.delete_intp(cell)
raises(RuntimeError, m.intp_value, None)
real = m.Real()
real.assign(1.5)
assert m.read_real(real) == m.Real.frompointer(real.cast()).value() == 1.5

array, shorts = m.new_ints(2), m.Shorts(2)
m.ints_setitem(array, 1, 9)
shorts[0], shorts[1] = 3, 4
assert (m.ints_getitem(array, 1), m.sum_shorts(shorts, 2)) == (9, 7)
m.delete_ints(array)
memory = m.realloc_int(m.calloc_int(), 2)
m.memmove(memory, "abc\udcff")
assert m.cdata(memory, 4) == "abc\udcff" and m.sizeof_int == 4
m.free_int(memory)

assert (m.get_bounded(), m.get_chunk(), m.edit("abc"), m.grow("ab")) == ("abc", "a\0b", "Xbc", "ab!")
assert (m.fill(3), m.count(9), m.make(), m.raw_size("a\0b")) == ("zzz", "y", "new", 3)
raises(TypeError, m.edit, "far too long for it")
assert m.get_wide() == "wide" and m.same_wide("\U0001F600") == "\U0001F600"

assert m.imaxdiv(7, 2).rem == 1 and m.pow(2, 3) == 8 and m.cos(m.M_PI) == -1 and m.turn(2) == 2j
assert m.last_word(["a", "b"]) == "b" and m.next_dword(1) == 2
raises(TypeError, m.last_word, ["a", 1])
buffer = bytearray(b"\0\1")
m.invert(buffer)
assert buffer == b"\xff\xfe"
raises(TypeError, m.invert, b"immutable")
with tempfile.TemporaryFile("w+") as file:
    m.greet(file)
    file.seek(0)
    assert file.read() == "hello"
