package safeinit.globals;

/** How finely abstract objects are told apart. */
enum Precision {
  /** By class, owner and the regions that are written, as in the paper. */
  PAPER(1),
  /** As if every call in the initializer, and every {@code new}, had a region of its own. */
  SPLIT(2);

  /** What arguments are widened to. */
  final int height;

  Precision(int height) {
    this.height = height;
  }
}
