package safeinit.memory;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Ends the process when its heap runs out, on whichever thread that shows.
 *
 * <p>By then there is no memory to build a message in, so each is encoded beforehand.
 */
public final class OutOfMemory {
  private static final long MEGABYTE = 1 << 20;

  /** Libraries wrap the error once or twice. The limit only guards against a circular chain. */
  private static final int MAX_CAUSES = 10;

  /** Freed before the process ends, because running the shutdown hooks takes a little memory. */
  @SuppressWarnings("UnusedVariable")
  private static byte @Nullable [] reserve;

  private static @Nullable Runnable report;
  private static int exitStatus;

  private OutOfMemory() {}

  /**
   * Starts to watch the heap. If it runs out, {@link #message} goes to standard error and the
   * process ends with this status.
   */
  public static synchronized void exitWith(int status) {
    exitStatus = status;
    if (report != null) {
      return;
    }
    reserve = new byte[256 << 10];
    byte[] line = ("safeinit: " + message() + "\n").getBytes(StandardCharsets.UTF_8);
    report = new Write(new FileOutputStream(FileDescriptor.err), line);
    CollectorWatch.start();
  }

  /** Adds a second way to tell the user. It should allocate nothing. */
  public static synchronized void alsoReportBy(Runnable other) {
    Runnable first = report;
    if (first != null) {
      report =
          () -> {
            first.run();
            other.run();
          };
    }
  }

  /** Names the present limit, and the setting for a larger one. */
  public static String message() {
    long megabytes = Runtime.getRuntime().maxMemory() / MEGABYTE;
    long gigabytes = megabytes * 2 / 1024 + 1;
    return "out of memory in a heap of about "
        + megabytes
        + " MB; allow more, as with SAFEINIT_JAVA_OPTS=-Xmx"
        + gigabytes
        + "g";
  }

  /** Ends the process if the heap is being watched, and this failure comes of its running out. */
  public static void exitIfCauseOf(Throwable failure) {
    if (causeOf(failure) != null) {
      exit();
    }
  }

  /**
   * For code that recovers from exceptions. Gson, reflection and {@code try} with resources can
   * each turn the error into one, and a check that went on would silently be incomplete.
   */
  public static void rethrowIfCauseOf(Throwable failure) {
    OutOfMemoryError cause = causeOf(failure);
    if (cause != null) {
      throw cause;
    }
  }

  private static @Nullable OutOfMemoryError causeOf(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
      if (cause instanceof OutOfMemoryError error && !isOutsideHeap(error)) {
        return error;
      }
      cause = cause.getCause();
    }
    return null;
  }

  /** The JVM has one class for all shortages, but a larger heap does not help with these. */
  private static boolean isOutsideHeap(OutOfMemoryError error) {
    String what = error.getMessage();
    return what != null && (what.contains("native thread") || what.contains("Metaspace"));
  }

  /** The first thread to come here reports. Any other waits for the lock until the process ends. */
  static synchronized void exit() {
    if (report == null) {
      return;
    }
    reserve = null;
    try {
      report.run();
      System.exit(exitStatus);
    } finally {
      Runtime.getRuntime().halt(exitStatus);
    }
  }

  private static final class Write implements Runnable {
    private final OutputStream out;
    private final byte[] bytes;

    Write(OutputStream out, byte[] bytes) {
      this.out = out;
      this.bytes = bytes;
    }

    @Override
    public void run() {
      try {
        out.write(bytes);
      } catch (IOException closed) {
        // Nobody is listening, and the exit status still tells.
      }
    }
  }
}
