using System;
using static Checks;

static class Values {
  static void Main() {
    Same(0x123456789AL, m.BIG);
    Same(ulong.MaxValue, m.ALL_ONES);
    Same(typeof(uint), Enum.GetUnderlyingType(typeof(Flags)));
    Same(1u << 31, (uint)m.same_flags(Flags.HIGH));
    Same(true, m.is_high(Flags.HIGH));
    Same(1L << 40, (long)m.same_wide(Wide.FAR));
    Same(long.MinValue, m.same_long(long.MinValue));

    var unnamed = new Switch { state = Switch.ON, mask = Switch.ALL };
    Same(1, unnamed.state);
    Same(1L << 40, unnamed.mask);

    Same(4, m.byte_count("😀"));
    Same("😀", m.smile());
    Same("é😀", m.same_text("é😀"));
    Same(null, m.same_text(null));

    Same(6, m.sum(new Numbers { 1, 2, 3 }));
    var ages = new Ages { { "Ada", 36 } };
    Same(36, m.age_of(ages, "Ada"));
    Fails<ArgumentOutOfRangeException>("", () => m.age_of(ages, "Bob"));
  }
}
