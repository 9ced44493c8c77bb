def same(actual, expected)
  raise "#{actual.inspect} is not #{expected.inspect}" unless actual == expected && actual.class == expected.class
end

def fails(kind, text = "")
  yield
rescue Exception => e
  raise "expected a #{kind} with '#{text}', got #{e.inspect}" unless e.instance_of?(kind) && e.message.include?(text)
  e
else
  raise "expected a #{kind} with '#{text}'"
end

# The collector takes any word of a stack for a reference, so garbage is made on a stack that then goes.
def apart(&block)
  Thread.new(&block).join
  nil
end

# An object that a destructor lets go of needs another cycle.
def collect
  4.times { GC.start }
end
