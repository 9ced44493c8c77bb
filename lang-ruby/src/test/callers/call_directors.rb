require "m"

class Loud < M::Listener
  attr_accessor :fault

  def greet(name) super.upcase end

  def count(start)
    raise fault if start < 0
    throw :out, :thrown if start == 99
    start == 13 ? "unlucky" : start + 1
  end

  def moved(point) M::Point.new.tap { |moved| moved.x = point.x + 10 } end
end

apart do
  loud = Loud.new
  same M.call_greet(loud, "you"), "HELLO YOU"
  same M.call_moved(loud, 1), 11
  same M.call_count(loud, 1), 2
  loud.fault = IOError.new("negative")
  same fails(IOError) { M.call_count(loud, -1) }.equal?(loud.fault), true
  fails(TypeError, "output value of type 'int'") { M.call_count(loud, 13) }
  same catch(:out) { M.call_count(loud, 99) }, :thrown
  same M.unwindings, 4
  fails(TypeError) { M.call_greet(Class.new(Loud) { def greet(_) end }.new, "") }
  fails(ArgumentError, "from C++") { M.call_fail(loud) }

  lazy = Class.new(M::Listener).new
  same M.call_greet(lazy, "you"), "hello you"
  fails(RuntimeError, "pure virtual") { M.call_count(lazy, 1) }
  fails(RuntimeError, "abstract") { M::Listener.new }
end
collect
same M.live_listeners, 0

hub = M::Hub.new
apart { hub.keep(Loud.new) }
collect
GC.compact if GC.respond_to?(:compact)
same M.live_listeners, 1
apart do
  same hub.ask(4), 5
  # Ruby cannot run on a thread of C++'s own.
  fails(ThreadError, "Listener#count") { hub.ask_on_thread(6) }
  same hub.ask(5), 6
end
hub.drop
collect
same M.live_listeners, 0

# This one is still held when the interpreter ends.
hub.keep(Loud.new)
