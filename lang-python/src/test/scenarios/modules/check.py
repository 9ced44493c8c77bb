from shapes import derived, base

assert issubclass(derived.Triangle, base.Shape) and not hasattr(derived, "sides_of")
assert base.sides_of(derived.Triangle()) == 3
assert type(derived.any_shape()) is base.Shape and derived.any_shape().sides() == 3
assert derived.takes_cookie(derived.handle())
