package safeinit.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One version of a file's text. */
public final class SourceFile {
  private static final int MAX_MEGABYTES = 10;

  /** The size of the largest file that is read. */
  public static final int MAX_BYTES = MAX_MEGABYTES << 20;

  private final String path;
  private final String text;
  private final @Nullable String refusal;

  // Threads may race to set this: the map is immutable, and any of theirs will do.
  private @Nullable LineMap lines;

  public SourceFile(String path, String text) {
    this(path, text, null);
  }

  private SourceFile(String path, String text, @Nullable String refusal) {
    this.path = path;
    this.text = text;
    this.refusal = refusal;
  }

  /** Reads and decodes a file, to be known as {@code path}. See also {@link #refusal}. */
  public static SourceFile read(String path, Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      return tooLarge(path);
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      // The file may have grown since it was measured.
      bytes = in.readNBytes(MAX_BYTES + 1);
    }
    return bytes.length > MAX_BYTES ? tooLarge(path) : decode(path, bytes);
  }

  /** The file that has these bytes. See also {@link #refusal}. */
  public static SourceFile decode(String path, byte[] bytes) {
    String text = Decoding.decode(bytes);
    return Decoding.isBinary(text)
        ? new SourceFile(path, "", "the file is binary, not text")
        : new SourceFile(path, text);
  }

  /** This file, or its refusal if the text, which did not come by {@link #read}, is too large. */
  public SourceFile withinLimit() {
    return text.length() > MAX_BYTES ? tooLarge(path) : this;
  }

  private static SourceFile tooLarge(String path) {
    return new SourceFile(
        path, "", "the file is larger than the limit of " + MAX_MEGABYTES + " MB");
  }

  /** Whether a file of this name is one that safeinit checks. */
  public static boolean hasSourceExtension(String name) {
    return name.endsWith(".scala") || name.endsWith(".sc") || name.endsWith(".sinit");
  }

  /** The file's identity in a snapshot, and the name that findings give it. */
  public String path() {
    return path;
  }

  public String text() {
    return text;
  }

  /** Why the file was not loaded, if it is too large or binary. Its text is empty. */
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  public LineMap lines() {
    LineMap known = lines;
    if (known == null) {
      known = new LineMap(text);
      lines = known;
    }
    return known;
  }

  /** Whether this is a closed program of the calculus, as opposed to Scala. */
  public boolean isCalculus() {
    return path.endsWith(".sinit");
  }

  /** Whether statements at the top level run, in order. */
  public boolean isScript() {
    return path.endsWith(".sc");
  }

  @Override
  public String toString() {
    return path;
  }
}
