package safeinit.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToIntBiFunction;

/**
 * Framed messages to and from a server, without LSP4J. Nothing is read until a test asks, so a
 * server that has filled the pipe waits.
 */
final class Wire implements AutoCloseable {
  private static final String LENGTH = "Content-Length: ";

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
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(javaArguments));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    return new Wire(
        process.getInputStream(),
        process.getOutputStream(),
        process.onExit().thenApply(Process::exitValue));
  }

  void send(String content) {
    sendBytes(LENGTH + content.getBytes(UTF_8).length + "\r\n\r\n" + content);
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
      String header = line();
      assertThat(header).startsWith(LENGTH);
      assertThat(line()).isEmpty();
      byte[] content = in.readNBytes(Integer.parseInt(header.substring(LENGTH.length())));
      return JsonParser.parseString(new String(content, UTF_8)).getAsJsonObject();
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

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException("The server has ended.");
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }
}
