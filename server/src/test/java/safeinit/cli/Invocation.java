package safeinit.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One use of the command line, in this process. */
record Invocation(ExitStatus status, String out, String err) {
  static Invocation of(Object... words) throws InterruptedException {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    ExitStatus status =
        Main.run(
            new Console(out, new PrintWriter(err), false, false),
            Stream.of(words).map(Object::toString).toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }
}
