package safeinit.lsp;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import safeinit.memory.OutOfMemory;

/** Runs the language server. */
public final class Launch {
  /**
   * As with {@code -XX:+ExitOnOutOfMemoryError}. It tells a client that a restart will not help.
   */
  private static final int OUT_OF_MEMORY_STATUS = 3;

  private Launch() {}

  /** Serves one client until it leaves, and gives the process's exit status. */
  public static int serveStandardStreams() {
    OutputStream protocol = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    // One stray print would break the framing.
    System.setOut(System.err);
    OutOfMemory.exitWith(OUT_OF_MEMORY_STATUS);
    return serve(System.in, protocol);
  }

  static int serve(InputStream in, OutputStream out) {
    return serve(in, out, Patience.DEFAULT);
  }

  static int serve(InputStream in, OutputStream out, Patience patience) {
    Router router = new Router();
    Connection connection = new Connection(out, router);
    Lifecycle lifecycle = new Lifecycle(router, connection, patience);
    connection.listen(in, lifecycle::exit);
    return lifecycle.awaitExit();
  }
}
