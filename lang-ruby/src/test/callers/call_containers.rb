require "containers"
include Containers

# A vector reads and changes as an Array does.
model = [1, 2, 3, 4]
(-6..6).to_a.product((-6..6).to_a) do |first, second|
  [[first], [first, second], [first..second], [first...second], [first..], [..second]].each do |where|
    found = Numbers.new(model)[*where]
    same found.is_a?(Numbers) ? found.to_a : found, model[*where]
  end
  next unless first.between?(-4, 4) && second >= 0
  same Numbers.new(model).tap { |all| all[first, second] = [8, 9] }.to_a, model.dup.tap { |all| all[first, second] = [8, 9] }
  same Numbers.new(model).insert(first, 8, 9).to_a, model.dup.insert(first, 8, 9)
end
numbers = Numbers.new(model)
same [numbers.pop, numbers.shift, numbers.delete(9), numbers.delete_at(5), Numbers.new.pop], [4, 1, nil, nil, nil]
same (numbers << 4).unshift(1).map! { |number| 2 * number }.select { |number| number > 2 }.inspect, "Containers::Numbers [4,6,8]"
same [numbers.sum, numbers.each_slice(2).first, numbers.to_s], [20, [2, 4], "2468"]
fails(TypeError) { numbers[0, 2] = [1, "2"] }
fails(IndexError) { numbers[-5] = 0 }
same numbers.to_a, [2, 4, 6, 8]
same with_count, [[4, 5], 2]

# An iterator keeps its container, survives its growth, and stays within it.
cursor = nil
apart { cursor = Numbers.new(model).then { |all| (all.begin + 1).tap { all.push(*1..100) } } }
collect
same [cursor.value, after(cursor).value, pointee(cursor), (cursor + 2) - cursor], [2, 3, 2, 2]
fails(IndexError) { cursor - 2 }
fails(IndexError) { numbers.end.value }
fails(ArgumentError, "another container") { numbers.erase(cursor) }
numbers.rbegin.value = 9
same [numbers.erase(numbers.begin).value, numbers.to_a], [4, [4, 6, 9]]

fixeds = Fixeds.new([Fixed.new(1)]) << Fixed.new(2)
same [fixeds.map(&:id), fixeds.pop.id], [[1, 2], 2]
fails(TypeError, "resize") { fixeds.resize(3) }

triple = Triple.new([1, 2, 3])
triple[1..] = [8, 9]
same triple.to_a, [1, 8, 9]
fails(ArgumentError) { triple[0, 2] = [1] }

things = Things.new
apart { things << "b" << 2 << "a" << 1.5 }
collect
GC.compact if GC.respond_to?(:compact)
same things.to_a, [1.5, 2, "a", "b"]
same [things.insert(2)[1], things.find("a").value, things.find { |thing| thing == 2 }, things.count], [false, "a", 2, 4]
things.erase(things.begin, things.find("a"))
same [things.delete_at(0), things.to_a], ["a", ["b"]]
same Things.new(proc { |left, right| left > right }).push(1, 3, 2).to_a, [3, 2, 1]
fails(IOError) { Things.new(proc { raise IOError }).push(1, 2) }

index = Index.new("a" => 1)
index["b"], index["b"] = 2, 3
same [index["a"], index["b"], index["c"], index.keys, index.key_iterator.value], [1, [2, 3], nil, %w[a b b], "a"]
same index.select { |_, value| value.odd? }.to_h, { "a" => 1, "b" => 3 }
same [index.delete("a"), index.has_key?("a")], [1, false]
same Cache.new([1, 2] => 3)[[1, 2]], 3

pile = Pile.new << 1 << 2
pile.pop
same [pile.top, pile.size], [1, 1]
fails(IndexError) { Pile.new.pop }
same Couple.new(1, 2).tap { |couple| couple[1] = 5 }.to_a, [1, 5]

text = Containers::String.new("ab") << "cd"
text[0] = "x"
same [text.to_s, text[1..2].to_s, text == "xbcd", text == 1, text < "y"], ["xbcd", "bc", true, false, true]

handle = Containers::Handle.new
handle << 3
same [handle[2], handle.sum], [3, 6]

one, two = Containers::Fixed.new(1), Containers::Fixed.new(2)
pointers = Containers::Pointers.new([one, one, two])
pointers.unique
same pointers.map(&:id), [1, 2]
pointers.remove(one)
same pointers.map(&:id), [2]

text = Containers::String.new("abcd")
same [text.find("c"), text.substr(1, 2), text.delete_at(1), text.to_s], [2, "bc", "b", "acd"]
stream = Containers::Stringstream.new("hello")
same [stream.read(3), stream.rdbuf.sgetn(9), Containers::Ios_base.hex], ["hel", "lo", Containers::Ios_base::Hex]
