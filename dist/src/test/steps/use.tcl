load ./steps.so
foreach argument {1 -1 x} { catch { attempt $argument } }
puts [summary]
