package safeinit.instances;

/** An unfinished argument is passed all over the program, as a context object is. */
final class Sprawl extends RuntimeException {
  private static final long serialVersionUID = 1;

  Sprawl() {
    super(null, null, false, false);
  }
}
