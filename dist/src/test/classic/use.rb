require "classic"
c = Classic
words, memory = c.string_array(1), c.calloc(4, 1)
c.string_set(words, 0, "one")
puts [c.int_set(c.int_array(1), 0, 7), c.string_get(words, 0), c.isdigit("5"), c.memcmp(memory, memory, 4), c.pow(2, 3).to_i].join(" ")
