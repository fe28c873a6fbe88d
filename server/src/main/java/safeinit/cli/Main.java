package safeinit.cli;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import safeinit.memory.OutOfMemory;

/** The process: gives the command line its streams and a deep stack, and exits with its status. */
public final class Main {
  /** The checkers recurse as deep as the program's calls. Only the part in use takes memory. */
  private static final long STACK_BYTES = 1L << 30;

  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    OutOfMemory.exitWith(ExitStatus.TROUBLE.code());
    Console console = Console.standard();
    Thread.setDefaultUncaughtExceptionHandler((unused, crash) -> reportCrash(console, crash));
    System.exit(run(console, args).code());
  }

  static ExitStatus run(Console console, String... args) throws InterruptedException {
    AtomicReference<ExitStatus> status = new AtomicReference<>(ExitStatus.TROUBLE);
    Thread thread =
        new Thread(
            null, () -> status.set(new Dispatcher(console).run(args)), "safeinit", STACK_BYTES);
    thread.setUncaughtExceptionHandler((unused, crash) -> reportCrash(console, crash));
    try {
      thread.start();
    } catch (OutOfMemoryError noStack) {
      console.complain("cannot reserve 1 GB of address space for a stack; see 'ulimit -v'");
    }
    thread.join();
    return Objects.requireNonNull(status.get());
  }

  private static void reportCrash(Console console, Throwable crash) {
    OutOfMemory.exitIfCauseOf(crash);
    console.complain("internal error; nothing can be said about the code");
    crash.printStackTrace(console.err());
    console.err().flush();
  }
}
