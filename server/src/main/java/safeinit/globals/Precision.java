package safeinit.globals;

/** How finely abstract objects are told apart. */
enum Precision {
  /** By class, owner and the regions that are written, as in the paper. */
  PAPER(1, 500_000),
  /** As if every call and {@code new} in the initializer itself had a region of its own. */
  SPLIT(1, 60_000),
  /** And every {@code new} anywhere. It is costly, so it only gives a second opinion on a fault. */
  FINE(3, 300_000);

  /** What arguments are widened to. */
  final int height;

  /** The {@link Effort} after which calls and objects are merged. */
  final int mergesAfter;

  Precision(int height, int mergesAfter) {
    this.mergesAfter = mergesAfter;
    this.height = height;
  }
}
