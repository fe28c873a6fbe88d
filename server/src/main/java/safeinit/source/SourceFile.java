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

  /** Decoding takes several times a file's size, so a longer one is first judged by its start. */
  private static final int HEAD_BYTES = 256 << 10;

  private static final String TOO_LARGE =
      "the file is larger than the limit of " + MAX_MEGABYTES + " MB";

  private final String path;
  private final String text;
  private final @Nullable String refusal;

  // Threads may race to set this: the map is immutable, and any of theirs will do.
  private @Nullable LineMap lines;

  public SourceFile(String path, String text) {
    this(path, text, refusalOf(text));
  }

  private SourceFile(String path, String text, @Nullable String refusal) {
    this.path = path;
    this.text = text;
    this.refusal = refusal;
  }

  /** Reads and decodes a file, to be known as {@code path}. See also {@link #refusal}. */
  public static SourceFile read(String path, Path file) throws IOException {
    long size = Files.size(file);
    if (size > MAX_BYTES) {
      return tooLarge(path);
    }
    if (size > HEAD_BYTES) {
      SourceFile head = decode(path, firstBytes(file, HEAD_BYTES));
      if (head.refusal != null) {
        return head;
      }
    }
    // The file may have grown since it was measured.
    byte[] bytes = firstBytes(file, MAX_BYTES + 1);
    return bytes.length > MAX_BYTES ? tooLarge(path) : decode(path, bytes);
  }

  private static byte[] firstBytes(Path file, int most) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(most);
    }
  }

  /** The file that has these bytes. See also {@link #refusal}. */
  public static SourceFile decode(String path, byte[] bytes) {
    String text = Decoding.decode(bytes);
    String refusal = refusalOf(text);
    return new SourceFile(path, refusal == null ? text : "", refusal);
  }

  private static SourceFile tooLarge(String path) {
    return new SourceFile(path, "", TOO_LARGE);
  }

  private static @Nullable String refusalOf(String text) {
    if (text.length() > MAX_BYTES) {
      return TOO_LARGE;
    }
    return Decoding.isBinary(text) ? "the file is binary, not text" : null;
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

  /**
   * Why the file is not to be parsed, if it is too large or binary. If it came as bytes its text is
   * empty; an editor's text is kept, since the next edit applies to it.
   */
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
