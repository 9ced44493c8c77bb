local steps = require("steps")
for _, argument in ipairs({1, -1, "x"}) do assert(pcall(steps.attempt, argument) == (argument == 1)) end
print(steps.summary())
