package safeinit.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A pattern for relative paths, with git's wildcards. The JDK's globs differ: they know braces, and
 * their {@code **} does not stand for no folder at all.
 */
final class Glob {
  private static final Pattern NOTHING = Pattern.compile("(?!)");

  private final Pattern regex;

  Glob(String glob) {
    List<String> segments = new ArrayList<>(List.of(glob.split("/", -1)));
    segments.removeIf(segment -> segment.isEmpty() || segment.equals("."));
    StringBuilder regex = new StringBuilder();
    for (int i = 0; i < segments.size(); i++) {
      boolean last = i == segments.size() - 1;
      if (segments.get(i).equals("**")) {
        regex.append(last ? ".+" : "(?:.*/)?");
      } else {
        regex.append(translate(segments.get(i))).append(last ? "" : "/");
      }
    }
    this.regex = compile(regex.toString());
  }

  boolean matches(String path) {
    return regex.matcher(path).matches();
  }

  private static Pattern compile(String regex) {
    try {
      return Pattern.compile(regex, Pattern.DOTALL);
    } catch (PatternSyntaxException backwardRange) {
      // As in git, a malformed pattern matches nothing.
      return NOTHING;
    }
  }

  private static String translate(String segment) {
    StringBuilder regex = new StringBuilder();
    boolean inClass = false;
    for (int i = 0; i < segment.length(); i++) {
      char c = segment.charAt(i);
      if (c == '\\' && i + 1 < segment.length()) {
        regex.append(literal(segment.charAt(++i)));
      } else if (inClass) {
        boolean negates = segment.charAt(i - 1) == '[' && (c == '!' || c == '^');
        regex.append(negates ? "^/" : c == '-' || c == ']' ? String.valueOf(c) : literal(c));
        inClass = c != ']';
      } else {
        inClass = c == '[' && segment.indexOf(']', i + 2) >= 0;
        regex.append(inClass ? "[" : c == '*' ? "[^/]*" : c == '?' ? "[^/]" : literal(c));
      }
    }
    return regex.toString();
  }

  private static String literal(char c) {
    return c > 127 || Character.isLetterOrDigit(c) ? String.valueOf(c) : "\\" + c;
  }
}
