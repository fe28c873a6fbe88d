package safeinit.instances;

/** An unfinished argument is passed all over the program, as a context object is. */
final class FollowedTooFar extends RuntimeException {
  private static final long serialVersionUID = 1;

  FollowedTooFar() {
    super(null, null, false, false);
  }
}
