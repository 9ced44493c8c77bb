class Use {
  static void Main() {
    var words = classic.string_array(1);
    var memory = classic.calloc(4, 1);
    classic.string_set(words, 0, "one");
    System.Console.WriteLine("{0} {1} {2} {3} {4}", classic.int_set(classic.int_array(1), 0, 7), classic.string_get(words, 0),
        classic.isdigit('5'), classic.memcmp(memory, memory, 4), classic.pow(2, 3));
  }
}
