package safeinit.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;

/**
 * Runs in the peer's JVM. For each line of tab-separated arguments it compiles once, and prints the
 * level and the first line of each message, then an empty line. It uses reflection, so that the
 * build does not depend on the compiler.
 */
final class CompilerLoop {
  private static final String INTERFACES = "dotty.tools.dotc.interfaces.";

  private CompilerLoop() {}

  public static void main(String[] unused) throws IOException, ReflectiveOperationException {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    System.setOut(System.err);
    Class<?> diagnostic = Class.forName(INTERFACES + "Diagnostic");
    Class<?> reporter = Class.forName(INTERFACES + "SimpleReporter");
    Class<?> callback = Class.forName(INTERFACES + "CompilerCallback");
    InvocationHandler print =
        (proxy, method, arguments) -> {
          Object level = diagnostic.getMethod("level").invoke(arguments[0]);
          String message = diagnostic.getMethod("message").invoke(arguments[0]).toString();
          out.println(level + " " + message.lines().findFirst().orElse(""));
          return null;
        };
    Object printer =
        Proxy.newProxyInstance(reporter.getClassLoader(), new Class<?>[] {reporter}, print);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Class.forName(Peer.MAIN)
          .getMethod("process", String[].class, reporter, callback)
          .invoke(null, line.split("\t", -1), printer, null);
      out.println();
    }
  }
}
