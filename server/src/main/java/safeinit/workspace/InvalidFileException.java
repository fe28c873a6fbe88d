package safeinit.workspace;

/** A file that steers the check cannot be used. The message gives the place and the cause. */
public final class InvalidFileException extends Exception {
  private static final long serialVersionUID = 1;

  public InvalidFileException(String message) {
    super(message);
  }
}
