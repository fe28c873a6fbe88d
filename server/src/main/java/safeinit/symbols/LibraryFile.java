package safeinit.symbols;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import safeinit.query.Engine;
import safeinit.source.SourceFile;
import safeinit.syntax.Parser;
import safeinit.syntax.SyntaxTree;

/**
 * A file of a library. Its package clauses, read from the text alone, tell which packages it can
 * add to, so it is parsed only when one of those is looked into.
 */
final class LibraryFile {
  /** A clause that governs the rest of the file: no brace, colon or dot follows it. */
  private static final Pattern CLAUSE =
      Pattern.compile(
          "package[ \\t]+(?!object\\b)(\\w++(?:\\.\\w++)*+)[ \\t]*+(?:;|(?=[\\r\\n]|//))");

  private final SourceFile file;
  private final String home;
  private final boolean opensMore;
  private @Nullable SyntaxTree tree;

  LibraryFile(SourceFile file) {
    this.file = file;
    String text = file.text();
    String name = "";
    int rest = skipBlanks(text, 0);
    Matcher clause = CLAUSE.matcher(text);
    while (clause.region(rest, text.length()).lookingAt()) {
      int next = skipBlanks(text, clause.end());
      if (next < text.length() && "{:.".indexOf(text.charAt(next)) >= 0) {
        break;
      }
      name = Packages.qualify(name, clause.group(1));
      rest = next;
    }
    this.home = name;
    this.opensMore = text.indexOf("package", rest) >= 0;
  }

  String path() {
    return file.path();
  }

  /** The package that all its definitions are in, or under. */
  String home() {
    return home;
  }

  /** False if all its definitions are surely in the home package itself. */
  boolean opensMore() {
    return opensMore;
  }

  synchronized SyntaxTree tree(Engine engine) {
    if (tree == null) {
      engine.count("library files parsed");
      tree = Parser.parse(file);
    }
    return tree;
  }

  /** The offset of the next thing that is neither white space nor a comment. Comments nest. */
  private static int skipBlanks(String text, int start) {
    int depth = 0;
    boolean inLine = false;
    for (int at = start; at < text.length(); at++) {
      char next = text.charAt(at);
      if (inLine) {
        inLine = next != '\n' && next != '\r';
      } else if (text.startsWith("/*", at) || (depth > 0 && text.startsWith("*/", at))) {
        depth += next == '/' ? 1 : -1;
        at++;
      } else if (depth == 0 && text.startsWith("//", at)) {
        inLine = true;
      } else if (depth == 0 && !Character.isWhitespace(next)) {
        return at;
      }
    }
    return text.length();
  }
}
