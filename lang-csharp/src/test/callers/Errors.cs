using System;
using static Checks;

static class Errors {
  static void Main() {
    Fails<ArgumentException>("bad argument", m.throw_invalid);
    Fails<ArgumentOutOfRangeException>("too far", m.throw_range);
    Fails<ApplicationException>("café 😀", m.throw_runtime);
    Fails<ApplicationException>("unknown exception", m.throw_unknown);
    Fails<IndexOutOfRangeException>("negative size", () => new Box(-1));

    Same(1, m.guarded(1, ""));
    Fails<ApplicationException>("thrown", () => m.guarded(-1, "thrown"));
    Fails<ArgumentNullException>("null string", () => m.guarded(1, null));
    Same(3, m.cleanups());

    Fails<ArgumentNullException>("is null", () => m.by_reference(null));
    Fails<ArgumentNullException>("is null", () => m.by_value(null));
    Same(true, m.is_null(m.no_box()));
    var box = new Box(4);
    using (box) Same(8, box.doubled());
    Fails<NullReferenceException>("deleted", () => box.doubled());
    Fails<NullReferenceException>("deleted", () => box.size = 1);
    Fails<ArgumentNullException>("is null", () => m.by_reference(box));
    box.Dispose();

    Same<byte>(0, m.next_byte(255));
    Fails<OverflowException>("out of range", () => m.large_long());
    Collect();
  }
}
