package safeinit.ide.fix;

import org.jspecify.annotations.Nullable;
import safeinit.source.SourceFile;
import safeinit.source.Span;

/**
 * Replaces a span of a file.
 *
 * @param origin where the start of the text was before, if the edit moves it here
 */
public record Edit(String path, Span span, String text, @Nullable Span origin) {

  static Edit replace(SourceFile file, Span span, String text) {
    return new Edit(file.path(), span, text, null);
  }

  static Edit insert(SourceFile file, int offset, String text) {
    return replace(file, new Span(offset, offset), text);
  }

  /** Inserts a copy of some of the file's text, and a separator after it. */
  static Edit copy(SourceFile file, Span origin, int offset, String separator) {
    String text = file.text().substring(origin.start(), origin.end()) + separator;
    return new Edit(file.path(), new Span(offset, offset), text, origin);
  }

  int growth() {
    return text.length() - span.length();
  }
}
