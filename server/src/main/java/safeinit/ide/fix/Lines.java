package safeinit.ide.fix;

import java.util.regex.Pattern;
import safeinit.source.SourceFile;
import safeinit.source.Span;

/** How a file is laid out, for edits that are to look like the text around them. */
record Lines(SourceFile file) {
  private static final String COMMENT = "(?>/\\*.*?\\*/\\s*)?";
  private static final Pattern LEADER = Pattern.compile("\\s*" + COMMENT);
  private static final Pattern TRAILER = Pattern.compile("[\\s;]*" + COMMENT + "(//.*)?");

  /** The line around an offset, without its line break. */
  Span at(int offset) {
    return file.lines().spanOf(file.lines().lineOf(offset));
  }

  /** An empty span if there is none. */
  Span above(int offset) {
    return file.lines().spanOf(file.lines().lineOf(offset) - 1);
  }

  Span below(int offset) {
    return file.lines().spanOf(file.lines().lineOf(offset) + 1);
  }

  String text(Span span) {
    return file.text().substring(span.start(), span.end());
  }

  String indentationAt(int offset) {
    String line = text(at(offset));
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** That of the offset's line; on the last line, that of the one before. */
  String lineBreakAt(int offset) {
    String own = between(at(offset), below(offset));
    String previous = between(above(offset), at(offset));
    return !own.isEmpty() ? own : previous.isEmpty() ? "\n" : previous;
  }

  /** Whether no code precedes on the line. */
  boolean startsLine(int offset) {
    return LEADER.matcher(text(new Span(at(offset).start(), offset))).matches();
  }

  /** Whether no code follows on the line. */
  boolean endsLine(int offset) {
    return TRAILER.matcher(text(new Span(offset, at(offset).end()))).matches();
  }

  /**
   * Where the comments right above a statement begin; else its own line.
   *
   * @param floor where the code before the statement ends
   */
  int startOfComments(int statement, int floor) {
    int start = at(statement).start();
    while (above(start).start() > floor) {
      Span line = above(start);
      String content = text(line).strip();
      int opening =
          content.startsWith("//")
              ? line.start()
              : content.endsWith("*/") ? openingOfComment(line.end(), floor) : -1;
      if (opening < 0 || !startsLine(opening)) {
        break;
      }
      start = at(opening).start();
    }
    return start;
  }

  private String between(Span line, Span next) {
    return file.text().substring(line.end(), next.start());
  }

  /** Comments nest. */
  private int openingOfComment(int end, int floor) {
    int depth = 0;
    for (int i = end - 2; i >= floor; i--) {
      if (file.text().startsWith("*/", i)) {
        depth++;
      } else if (file.text().startsWith("/*", i) && --depth == 0) {
        return i;
      }
    }
    return -1;
  }
}
