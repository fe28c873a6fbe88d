package safeinit.cli;

/** A line on a terminal that counts the files checked, and is gone when the check ends. */
final class Progress implements AutoCloseable {
  private static final String ERASE_LINE = "\r\u001b[K";
  private static final int REDRAWS = 100;

  private final Console console;
  private final int total;
  private int done;

  Progress(Console console, int total) {
    this.console = console;
    this.total = total;
    draw("Reading " + total + (total == 1 ? " file" : " files"));
  }

  synchronized void advance() {
    done++;
    if (done % (1 + total / REDRAWS) == 0) {
      draw("Checked " + done + " of " + total);
    }
  }

  @Override
  public void close() {
    draw("");
  }

  private void draw(String line) {
    if (console.live()) {
      console.err().append(ERASE_LINE).append(line).flush();
    }
  }
}
