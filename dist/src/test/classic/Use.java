class Use {
  public static void main(String[] arguments) {
    System.loadLibrary("classic");
    SWIGTYPE_p_p_char words = classic.string_array(1);
    SWIGTYPE_p_void memory = classic.calloc(4, 1);
    classic.string_set(words, 0, "one");
    System.out.printf(
        "%d %s %d %d %d%n",
        classic.int_set(classic.int_array(1), 0, 7),
        classic.string_get(words, 0),
        classic.isdigit('5'),
        classic.memcmp(memory, memory, 4),
        (int) classic.pow(2, 3));
  }
}
