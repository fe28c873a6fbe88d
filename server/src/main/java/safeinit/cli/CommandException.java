package safeinit.cli;

/** A command cannot go on, for a reason that the user can mend. The message says which. */
final class CommandException extends Exception {
  private static final long serialVersionUID = 1;

  CommandException(String message) {
    super(message);
  }
}
