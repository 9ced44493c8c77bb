import java.math.BigInteger;
import java.util.Arrays;

public class Values {
  public static void main(String[] arguments) {
    System.loadLibrary("m");
    Checks.same(0x123456789AL, m.BIG);
    Checks.same(new BigInteger("18446744073709551615"), m.getALL_ONES());
    Checks.same(Flags.HIGH, m.same_flags(Flags.HIGH));
    Checks.same(true, m.is_high(Flags.HIGH));
    Checks.same(1L << 40, m.same_wide(Wide.FAR).swigValue());
    Checks.same(Long.MIN_VALUE, m.same_long(Long.MIN_VALUE));

    Switch unnamed = new Switch();
    unnamed.setState(Switch.ON);
    unnamed.setMask(Switch.ALL);
    Checks.same(1, unnamed.getState());
    Checks.same(1L << 40, unnamed.getMask());

    Checks.same(4, m.byte_count("😀"));
    Checks.same(3, m.byte_count("a\0b"));
    Checks.same("😀", m.smile());
    Checks.same("é😀", m.same_text("é😀"));
    Checks.same("\ufffd", m.same_text("\ud83d"));
    Checks.same(null, m.same_text(null));

    Checks.same(6, m.sum(new Numbers(Arrays.asList(1, 2, 3))));
    Ages ages = new Ages();
    ages.put("Ada", 36);
    Checks.same(36, m.age_of(ages, "Ada"));
    Checks.fails(IndexOutOfBoundsException.class, "", () -> m.age_of(ages, "Bob"));
  }
}
