package safeinit.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;

/**
 * Runs in the JVM of a Scala 2 or Scala 3 compiler. Its arguments are the compiler's main class and
 * a file of jobs. A job is a line of tab-separated words: the file that gets all that the compiler
 * prints, and then the compiler's arguments. A job that does not end is the last of its batch.
 */
final class CompilerBatch {
  static final String GAVE_UP = "The compiler gave no answer: ";

  /** This is processor time, so that a busy machine gets the same answers. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private CompilerBatch() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, ReflectiveOperationException {
    Method compiler = Class.forName(arguments[0]).getMethod("process", String[].class);
    // Scala's console keeps the streams that it first sees, so all jobs share one buffer.
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    System.setErr(System.out);
    for (String job : Files.readAllLines(Path.of(arguments[1]))) {
      String[] words = job.split("\t", -1);
      printed.reset();
      boolean ended =
          endsInTime(() -> compile(compiler, Arrays.copyOfRange(words, 1, words.length)));
      if (!ended) {
        System.out.println(GAVE_UP + "it did not end in " + PATIENCE.toSeconds() + " seconds");
      }
      Files.write(Path.of(words[0]), printed.toByteArray());
      if (!ended) {
        break;
      }
    }
    System.exit(0);
  }

  private static void compile(Method compiler, String[] arguments) {
    try {
      compiler.invoke(null, (Object) arguments);
    } catch (InvocationTargetException | IllegalAccessException crash) {
      System.out.println(GAVE_UP + "it crashed with " + crash.getCause());
    }
  }

  private static boolean endsInTime(Runnable work) throws InterruptedException {
    Thread thread = new Thread(work);
    thread.start();
    while (thread.isAlive()
        && ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId())
            < PATIENCE.toNanos()) {
      thread.join(1000);
    }
    return !thread.isAlive();
  }
}
