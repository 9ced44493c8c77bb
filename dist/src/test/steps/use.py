import steps

for argument in (1, -1, "x"):
    try:
        steps.attempt(argument)
    except (ValueError, TypeError):
        assert argument != 1
header = steps.Header()
header.size = header.size
try:
    steps.Guarded().guard
    raise SystemExit("a mutex was copied")
except TypeError:
    print(steps.summary())
