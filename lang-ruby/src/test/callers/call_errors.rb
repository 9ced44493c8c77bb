require "m"

fails(ArgumentError, "bad argument") { M.throw_invalid }
fails(IndexError, "too far") { M.throw_range }
fails(RuntimeError, "café 😀") { M.throw_runtime }
fails(RuntimeError, "unknown type") { M.throw_unknown }
fails(ArgumentError, "negative size") { M::Box.new(-1) }

long = "x" * 100
same M.guarded(1, long), 1
fails(RuntimeError, long) { M.guarded(-1, long) }
fails(TypeError, "argument 2 of type 'std::string const &', got Hash") { M.guarded(1, {}) }
same M.cleanups, 3

box = M::Box.new(4)
same box.doubled, 8
fails(ArgumentError, "invalid null reference") { M.by_reference(nil) }
fails(ArgumentError, "invalid null reference") { M.by_value(nil) }
fails(TypeError, "got Proc") { M.by_value(proc {}) }
fails(ObjectPreviouslyDeleted) { M::Box.allocate.doubled }
fails(ObjectPreviouslyDeleted) { box.dup.doubled }
fails(TypeError, "already initialized") { box.send(:initialize, 1) }
fails(ArgumentError, "given 1, expected 0") { box.doubled(1) }
same M.no_box, nil
same M.is_null(nil), true

same M.next_byte(254), 255
[256, -1].each { |number| fails(RangeError) { M.next_byte(number) } }
[2**31, 2**64, -2**70].each { |number| fails(RangeError) { M.same_int(number) } }
[1.5, "5", nil].each { |other| fails(TypeError) { M.same_int(other) } }
same M.same_int(-2**31), -2**31
same M.large_long, 2**63 - 1
