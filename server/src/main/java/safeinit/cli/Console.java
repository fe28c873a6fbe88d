package safeinit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import safeinit.cli.report.TerminalText;

/**
 * Where a command writes: results to {@code out}, all else to {@code err}.
 *
 * @param colour whether {@code out} may be coloured
 * @param live whether a line of {@code err} may be drawn over
 */
record Console(Writer out, PrintWriter err, boolean colour, boolean live) {
  /** Java cannot ask whether one stream is a terminal, so the launcher says. */
  static Console standard() {
    boolean capable = !"dumb".equals(System.getenv("TERM"));
    String noColour = System.getenv("NO_COLOR");
    return new Console(
        writer(FileDescriptor.out),
        new PrintWriter(writer(FileDescriptor.err)),
        capable
            && Boolean.getBoolean("safeinit.terminal.out")
            && (noColour == null || noColour.isEmpty()),
        capable && Boolean.getBoolean("safeinit.terminal.err"));
  }

  /** Tells the user something that is not a result. */
  void tell(String line) {
    err.print(TerminalText.printable(line) + "\n");
    err.flush();
  }

  void complain(String message) {
    tell("safeinit: " + message);
  }

  private static Writer writer(FileDescriptor stream) {
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
  }
}
