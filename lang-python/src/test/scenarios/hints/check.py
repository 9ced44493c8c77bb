import m
from helpers import raises

assert m.Shape.sides.__annotations__ == {"name": "str", "exact": "bool", "return": "int"}
assert m.Shape.__annotations__ == {"size": "float"} and m.__annotations__["LIMIT"] == "int"
assert list(m.find.__annotations__.values()) == [
    "typing.Optional[str]",
    "typing.Optional[SWIGTYPE_p_Unknown]",
    "typing.List[typing.Union[typing.Optional[Shape], typing.Any]]",
]
assert m.same.__annotations__ == {"number": "complex", "return": "float"} and m.plain.__annotations__ == {}
assert not hasattr(m, "SWIGTYPE_p_Unknown") and "class SWIGTYPE_p_Unknown" in open(m.__file__).read()
assert m.Shape().sides("abc") == 3

assert m.where(0, 0) == 4 and m._m.READY == 1
assert (m.find("a", None), m.find_old(), m.only()) == ([None, 404], [None, 1], 1)
raises(TypeError, m.plain, None)
assert m.cdata(m.raw(), 1) == b"\xff"


class Mine(m.Asker):
    reply = 3, 42

    def ask(self):
        return self.reply

    def see(self, *objects):
        return sum(each is m for each in objects)


mine = Mine()
assert m.poll_once(mine) == 342 and m.show(mine, m) == 3
mine.reply = (3,)
raises(TypeError, m.poll_once, mine)
