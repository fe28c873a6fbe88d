package safeinit.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToIntBiFunction;
import safeinit.fixtures.Framing;
import safeinit.fixtures.Jvm;

/**
 * Framed messages to and from a server, without LSP4J. Nothing is read until a test asks, so a
 * server that has filled the pipe waits.
 */
final class Wire implements AutoCloseable {
  private final InputStream in;
  private final OutputStream out;
  private final CompletableFuture<Integer> exitStatus;
  private final ExecutorService writer = Executors.newSingleThreadExecutor();
  private CompletableFuture<Void> written = CompletableFuture.completedFuture(null);

  private Wire(InputStream in, OutputStream out, CompletableFuture<Integer> exitStatus) {
    this.in = new BufferedInputStream(in);
    this.out = out;
    this.exitStatus = exitStatus;
  }

  static Wire toThread(ToIntBiFunction<InputStream, OutputStream> server) throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    InputStream serverIn = new BufferedInputStream(Channels.newInputStream(up.source()));
    OutputStream serverOut = Channels.newOutputStream(down.sink());
    return new Wire(
        Channels.newInputStream(down.source()),
        Channels.newOutputStream(up.sink()),
        CompletableFuture.supplyAsync(
            () -> server.applyAsInt(serverIn, serverOut), task -> new Thread(task).start()));
  }

  static Wire toProcess(String... javaArguments) throws IOException {
    Process process =
        Jvm.with(javaArguments).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    return new Wire(
        process.getInputStream(),
        process.getOutputStream(),
        process.onExit().thenApply(Process::exitValue));
  }

  void send(String content) {
    sendBytes(Framing.frame(content));
  }

  void sendBytes(String text) {
    written =
        CompletableFuture.runAsync(
            () -> {
              try {
                out.write(text.getBytes(UTF_8));
                out.flush();
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            },
            writer);
  }

  /** Waits until the server has handled all that was sent, by sending more than a pipe holds. */
  void awaitHandled() {
    send("{\"method\": \"$/padding\", \"params\": {\"text\": \"" + "x".repeat(2 << 20) + "\"}}");
    written.join();
  }

  JsonObject receive() {
    try {
      return Framing.read(in);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  int awaitExit() {
    return exitStatus.join();
  }

  /** Closes the server's input and output, which ends it. */
  @Override
  public void close() throws IOException {
    writer.shutdownNow();
    try (out) {
      in.close();
    }
  }
}
