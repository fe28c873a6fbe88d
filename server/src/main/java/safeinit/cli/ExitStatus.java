package safeinit.cli;

/** How a command ended. */
enum ExitStatus {
  /** Nothing at warning or above. */
  CLEAN(0),
  /** The program has a fault. */
  FAULTS(1),
  /** The command could not do all that it was asked. */
  TROUBLE(2);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }
}
