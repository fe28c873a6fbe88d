package safeinit.syntax;

import java.util.regex.Pattern;
import safeinit.source.SourceFile;

/** Guesses a file's Scala version, for the few libraries whose macros differ between them. */
public final class Dialect {
  private static final Pattern FOLDER = Pattern.compile("(?:^|[/\\\\])scala-?3");

  private static final Pattern SYNTAX =
      Pattern.compile(
          "^\\h*+(?:(?:given|enum|extension)\\h|import\\h.*\\.(?:\\*|given)\\h*$"
              + "|(?:case\\h+)?(?:object|class|trait)\\h.*(?::\\h*$|\\hderives\\h))",
          Pattern.MULTILINE);

  private Dialect() {}

  /** False for a file that both versions can read, unless its folder says otherwise. */
  public static boolean showsScala3(SourceFile file) {
    return FOLDER.matcher(file.path()).find() || SYNTAX.matcher(file.text()).find();
  }
}
