package dev.graft.bench;

/** Does nothing: its time is that of Java's own start. */
final class Empty {
  private Empty() {}

  public static void main(String[] args) {}
}
