import gc

import m
from helpers import raises

for make in (lambda: m.Machine().part, lambda: m.Machine().main_part(), lambda: m.Parts(1, m.Part())[0]):
    kept = make()
    gc.collect()
    assert (m.live_parts(), kept.id) == (1, 7)
    del kept
    assert m.live_parts() == 0
kept = m.Machine().loose()
assert m.live_parts() == 0

part = m.make_part(3)
assert m.consume(part) == 3 and m.live_parts() == 0
raises(ValueError, lambda: part.id)

token = m.make_token(5)
assert m.spend(token) == 5 and token.value() == -1
