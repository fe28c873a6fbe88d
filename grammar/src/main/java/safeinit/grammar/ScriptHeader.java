package safeinit.grammar;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The start of a script that is the shell's: a {@code #!} line, or all up to a line {@code !#}. */
final class ScriptHeader {
  private ScriptHeader() {}

  /** Where the Scala code starts. */
  static int end(String text) {
    if (!text.startsWith("#!")) {
      return 0;
    }
    Matcher closer = Pattern.compile("(?m)^!#[ \\t]*$").matcher(text);
    return closer.find() ? closer.end() : text.lines().findFirst().orElseThrow().length();
  }
}
