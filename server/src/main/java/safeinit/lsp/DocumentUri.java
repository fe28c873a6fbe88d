package safeinit.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/**
 * A document's or folder's address.
 *
 * @param spelling the URI as the client wrote it, and wants it back
 * @param key what all spellings share: for a file its decoded path, else the URI itself
 */
record DocumentUri(String spelling, String key) {
  // Not java.net.URI, which refuses the spaces and brackets that some clients leave unescaped.
  private static final Pattern FILE =
      Pattern.compile("(?is)file:(?://(?:localhost|([^/]*)))?(/.*)");
  private static final Pattern DRIVE = Pattern.compile("^/[A-Z]:");
  private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

  /** The document that a request is about. */
  static DocumentUri of(@Nullable TextDocumentIdentifier document) {
    return of(Router.required(Router.required(document, "textDocument").getUri(), "uri"));
  }

  static DocumentUri of(String spelling) {
    Matcher file = FILE.matcher(spelling);
    if (!file.matches()) {
      return new DocumentUri(spelling, spelling);
    }
    String host = file.group(1);
    String path = withoutDots(decode(file.group(2)));
    return new DocumentUri(
        spelling,
        host == null || host.isEmpty()
            ? DRIVE.matcher(path).replaceFirst(drive -> drive.group().toLowerCase(Locale.ROOT))
            : "//" + host.toLowerCase(Locale.ROOT) + path);
  }

  /** The place on disk, which an untitled document lacks. */
  Optional<Path> file() {
    if (!key.startsWith("/")) {
      return Optional.empty();
    }
    try {
      // By way of a URI a name keeps its bytes, even if the process's locale cannot spell it.
      return Optional.of(
          Path.of(URI.create((key.startsWith("//") ? "file:" : "file://") + encode(key))));
    } catch (IllegalArgumentException notOnThisSystem) {
      return Optional.empty();
    }
  }

  /** Whether this folder is the other, or lies above it. */
  boolean contains(DocumentUri other) {
    return other.key.equals(key) || other.key.startsWith(prefix());
  }

  /** How the keys of everything in this folder start. */
  String prefix() {
    return withSlash(key);
  }

  /** A file in this folder, in the client's spelling of the folder. */
  DocumentUri descendant(Path file) {
    String inner = of(file.toUri().toString()).key;
    return new DocumentUri(withSlash(spelling) + encode(inner.substring(prefix().length())), inner);
  }

  private static String withSlash(String text) {
    return text.endsWith("/") ? text : text + "/";
  }

  private static String withoutDots(String path) {
    Deque<String> names = new ArrayDeque<>();
    for (String name : path.split("/", -1)) {
      switch (name) {
        case "", "." -> {}
        case ".." -> names.pollLast();
        default -> names.add(name);
      }
    }
    return "/" + String.join("/", names);
  }

  // The JDK's coders are made for forms, in which a plus is a space.

  private static String decode(String path) {
    return URLDecoder.decode(
        LONE_PERCENT.matcher(path).replaceAll("%25").replace("+", "%2B"), UTF_8);
  }

  private static String encode(String path) {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
