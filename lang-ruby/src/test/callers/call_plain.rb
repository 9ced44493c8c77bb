require "plain"

same [Plain.halve(3), Plain.half(5), Plain.bisect(1)], [1.5, 2.5, 0.5]
same Object.new.extend(Plain).send(:half, 3), 1.5
same [Plain.is_even?(2), Plain.is_even?(3)], [true, false]
same [Plain::Lower, Plain::Lower_], [2, 1]
same Plain.divide(7, 2), [3, 1, 8]
same Plain.nothing_and, [nil, 4]
same [->(a, b) {}, ->(a) {}, proc { |*all| }, 1].map { |each| Plain.is_binary(each) }, [1, 0, 1, 0]
same Plain.later(Time.at(5, 250), 10), Time.at(15, 250)
fails(TypeError) { Plain.later("5", 1) }
same Plain::WHOLE, 2
same [Plain.next(1), Plain.C_next(2), Plain::Nil, Plain::C_nil], [2, 3, 7, 7]
same Plain::ACUTE, "\xE1".b
same Plain.same_object(:any), :any

Plain.total = 5
same Plain.total_address.class, SWIG::TYPE_p_int
same Plain.read_int(Plain.total_address), 5
Plain.reset!
same [Plain.total, Plain.doubled], [0, 8]
fails(TypeError, "variable 'total'") { Plain.total = "5" }
fails(NoMethodError) { Plain.limit = 1 }

same Plain.checked(1), nil
fails(IOError, "negative") { Plain.checked(-1) }
same Plain.cleanups, 2

File.open("greeting", "w") { |file| Plain.greet(file << "> ") }
same File.read("greeting"), "> hello"

cell = Plain::Cell.new
cell.value, cell.name = 3, "ab"
same [cell.to_a, cell.first, cell.name], [[0, 1, 2], 0, "ab"]
fails(ArgumentError, "no block") { cell.each }
fails(TypeError) { cell.name = "too long" }
same [Plain.value_of(cell), Plain.value_of(Plain::SPARE), Plain::SPARE.name], [3, 5, "abc"]
fails(ArgumentError, "one cell") { Plain.value_of }
cell.close
fails(ObjectPreviouslyDeleted) { cell.value }
