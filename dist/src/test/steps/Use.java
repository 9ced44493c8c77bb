class Use {
  public static void main(String[] arguments) {
    System.loadLibrary("steps");
    steps.attempt(1);
    try {
      steps.attempt(-1);
    } catch (IllegalArgumentException expected) {
      System.out.println(steps.summary());
    }
  }
}
