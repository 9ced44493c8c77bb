# Ruby's methods for the wrapped containers. They call only C++ methods whose names begin with __.
unless const_defined?(:Container, false)
  module Container
    include Enumerable

    def each(&block)
      raise ArgumentError, "no block given" unless block
      __items.each(&block)
      self
    end

    def to_a; __items end
    def length; __size end
    def empty?; __size.zero? end
    alias empty empty?
    def dup; self.class.new(self) end
    def to_s; __items.map(&:to_s).join end
    def inspect; "#{self.class} [#{__items.map(&:inspect).join(',')}]" end
  end

  module Filtered
    def select(&block) block ? dup.__replace(__items.select(&block)) : to_enum(:select) end
    def reject(&block) block ? dup.__replace(__items.reject(&block)) : to_enum(:reject) end
    def delete_if(&block) block ? __replace(__items.reject(&block)) : to_enum(:delete_if) end
    alias reject! delete_if
    alias reject_bang delete_if
  end

  module Indexed
    def at(index) index >= -__size && index < __size ? __at(index) : nil end

    def [](index, count = nil)
      return at(index) unless count || index.is_a?(Range)
      start, count = __span(index, count)
      __part(start, [count, __size - start].min) if start.between?(0, __size) && count >= 0
    end
    alias slice []

    private

    # The start and the count that an index and a count, or a range, stand for.
    def __span(index, count)
      start = (count ? index : index.begin) || 0
      start += __size if start < 0
      return [start, count] if count
      last = index.end || -1
      last += __size if last < 0
      [start, [last - start + (index.exclude_end? && index.end ? 0 : 1), 0].max]
    end
  end

  module Fixed
    include Indexed, Container

    def []=(index, count = nil, value)
      return __store(index, value) unless count || index.is_a?(Range)
      start, count = __span(index, count)
      raise IndexError, "index out of range" unless start.between?(0, __size) && count >= 0
      raise ArgumentError, "a std::array cannot change its size" unless value.size == [count, __size - start].min
      value.to_a.each_with_index { |item, offset| __store(start + offset, item) }
    end

    def map!
      __size.times { |index| __store(index, yield(__at(index))) }
      self
    end

    private

    def __part(start, count) Array.new(count) { |offset| __at(start + offset) } end
  end

  module Sequence
    include Filtered, Indexed, Container

    def []=(index, count = nil, value)
      if count || index.is_a?(Range)
        start, count = __span(index, count)
        raise IndexError, "index out of range" if start < 0 || count < 0
        __splice(start, count, value.to_a)
      else
        __push(value) while __size < index
        index == __size ? __push(value) : __store(index, value)
      end
    end

    def push(*items)
      items.each { |item| __push(item) }
      self
    end
    alias << push

    def pop; empty? ? nil : __pop end
    def shift; delete_at(0) end
    def unshift(*items) insert(0, *items) end
    def map!(&block) __replace(__items.map(&block)) end
    alias map_bang map!

    # Before an index, any items; before an iterator, one item, or a count and an item.
    def insert(place, *items)
      if place.is_a?(Integer)
        raise IndexError, "index out of range" if place < -__size - 1
        __splice(place < 0 ? place + 1 + __size : place, 0, items)
        return self
      end
      index = place - __begin
      __splice(index, 0, items.size == 2 ? Array.new(*items) : items)
      __begin + index
    end

    def erase(first, last = first + 1)
      index = first - __begin
      raise ArgumentError, "the range ends before it begins" if last - first < 0
      __splice(index, last - first, [])
      __begin + index
    end

    def delete_at(index)
      item = at(index)
      self[index, 1] = [] if index >= -__size && index < __size
      item
    end

    def delete(item)
      before = __size
      delete_if { |other| other == item }
      item if __size < before
    end
    alias __delete__ delete

    def __replace(items)
      __splice(0, __size, items)
      self
    end

    private

    def __part(start, count) self.class.new(Array.new(count) { |offset| __at(start + offset) }) end
  end

  # With a key, count and find are those of C++; and without, Enumerable's.
  module Keyed
    def include?(key) __count(key) > 0 end
    def count(*key) key.empty? ? super : __count(*key) end
    def find(*key, &block) block || key.empty? ? super : __find(*key) end

    def erase(first, last = nil)
      return __erase(first) unless last
      raise ArgumentError, "the range ends before it begins" if last - first < 0
      at = first.dup
      __erase(at.dup.tap { at.next }) until at == last
    end
  end

  module Set
    include Keyed, Filtered, Container

    def push(*items)
      items.each { |item| __push(item) }
      self
    end
    alias << push

    def [](index, count = nil)
      found = count ? __items[index, count] : __items[index]
      found && (count || index.is_a?(Range)) ? dup.__replace(found) : found
    end
    alias slice []

    def delete(item) __erase(item) > 0 ? item : nil end

    def delete_at(index)
      items = __items
      items.delete_at(index).tap { __replace(items) }
    end

    def __replace(items)
      __clear
      items.each { |item| __push(item) }
      self
    end
  end

  module Map
    include Keyed, Filtered, Container

    # Several values for one key are an array.
    def [](key)
      values = __values(key)
      values.size > 1 ? values : values[0]
    end

    def []=(key, value) __store(key, value) end
    def has_key?(key) include?(key) end
    alias key? has_key?
    def keys; __items.map(&:first) end
    def values; __items.map(&:last) end
    def values_at(*keys) keys.map { |key| self[key] } end
    def each_key(&block) keys.each(&block).then { |walk| block ? self : walk } end
    def each_value(&block) values.each(&block).then { |walk| block ? self : walk } end
    def delete(key) self[key].tap { __erase(key) } end
    def key_iterator; __cursor_to(0) end
    def value_iterator; __cursor_to(1) end
    def inspect; "#{self.class} {#{__items.map { |entry| entry.map(&:inspect).join('=>') }.join(',')}}" end

    def __replace(entries)
      __clear
      entries.each { |key, value| __store(key, value) }
      self
    end

    private

    def __cursor_to(half)
      __begin.tap { |cursor| cursor.define_singleton_method(:value) { super()[half] } }
    end
  end

  module Text
    include Comparable, Filtered, Indexed, Container

    def []=(index, character) __store(index, character) end
    def <<(text) tap { __append(text) } end
    def ==(other) (other.is_a?(String) || other.is_a?(self.class)) && (self <=> other).zero? end
    def inspect; "#{self.class} #{to_s.inspect}" end
    def push(character) tap { __append(character) } end
    def delete_at(index) at(index)&.tap { erase(index % __size, 1) } end
    def __replace(characters) tap { assign(characters.join) } end

    private

    def __part(start, count) self.class.new(__items[start, count].join) end
  end

  module Adaptor
    def empty?; __size.zero? end
    def push(item) tap { __push(item) } end
    alias << push
  end

  module Pair
    def to_a; [first, second] end
    def [](index) index.even? ? first : second end
    def []=(index, value) index.even? ? self.first = value : self.second = value end
    def to_s; "(#{first},#{second})" end
    def inspect; "#{self.class} (#{first.inspect},#{second.inspect})" end
  end

  module Cursor
    def next(steps = 1) tap { __advance(steps) } end
    def previous(steps = 1) self.next(-steps) end
    def +(steps) dup.next(steps) end
    def -(other) other.is_a?(Cursor) ? __since(other) : self + -other end
    def ==(other) other.is_a?(Cursor) && __equal(other) end
    def to_s; inspect end

    def inspect
      "#<#{self.class} #{value.inspect}>"
    rescue IndexError
      "#<#{self.class} at the end>"
    end
  end
end
