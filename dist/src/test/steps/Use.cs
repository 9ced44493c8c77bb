class Use {
  static void Main() {
    steps.attempt(1);
    try {
      steps.attempt(-1);
    } catch (System.ArgumentException) {
      System.Console.WriteLine(steps.summary());
    }
  }
}
