package safeinit.benchmark;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import safeinit.source.LineColumn;
import safeinit.source.SourceFile;

/** A document in the benchmark's editor. Every edit is an insertion, or the undoing of the last. */
final class OpenFile {
  private final ServerProcess server;
  private final String uri;
  private final SourceFile original;
  private int version = 1;

  OpenFile(ServerProcess server, Path file) throws IOException {
    this.server = server;
    this.uri = file.toUri().toString();
    this.original = new SourceFile(uri, Files.readString(file));
    server.notify(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "languageId", "scala", "version", 1, "text", original.text())));
  }

  /** The offset just after the first occurrence of the text. */
  int after(String anchor) {
    int start = original.text().indexOf(anchor);
    if (start < 0) {
      throw new IllegalArgumentException(uri + " has no " + anchor);
    }
    return start + anchor.length();
  }

  /** The edit, and its undoing. */
  List<Timings.Action> toAndFro(Edit edit, int round) {
    int offset = after(edit.anchor());
    String text = edit.textFor(round);
    SourceFile edited = new SourceFile(uri, original.text().substring(0, offset) + text);
    Object start = position(original, offset);
    Object end = position(edited, offset + text.length());
    return List.of(() -> change(start, start, text), () -> change(start, end, ""));
  }

  /** Gives the number of other files whose diagnostics came first. */
  int awaitDiagnostics() throws IOException {
    return server.awaitDiagnostics(uri, version);
  }

  String hover(int offset) throws IOException {
    return server
        .request(
            "textDocument/hover",
            Map.of("textDocument", Map.of("uri", uri), "position", position(original, offset)))
        .toString();
  }

  /** The fixes that are offered so many columns on from an offset. */
  JsonArray listFixes(int offset, int columns) throws IOException {
    LineColumn from = original.lines().positionOf(offset);
    Object at = Map.of("line", from.line(), "character", from.column() + columns);
    Object params =
        Map.of(
            "textDocument",
            Map.of("uri", uri),
            "range",
            Map.of("start", at, "end", at),
            "context",
            Map.of("diagnostics", List.of()));
    return server.request("textDocument/codeAction", params).getAsJsonArray("result");
  }

  private void change(Object start, Object end, String text) throws IOException {
    Object change = Map.of("range", Map.of("start", start, "end", end), "text", text);
    server.notify(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "version", ++version),
            "contentChanges",
            List.of(change)));
  }

  private static Object position(SourceFile file, int offset) {
    LineColumn at = file.lines().positionOf(offset);
    return Map.of("line", at.line(), "character", at.column());
  }
}
