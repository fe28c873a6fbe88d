package safeinit.benchmark;

import java.util.List;
import java.util.Optional;

/**
 * Text to insert after an anchor in a file; {@code #} stands for the number of the round. The
 * constants are for scala3-compiler.
 *
 * @param standing an edit further down the file, which is in place while this one is timed
 */
record Edit(String file, String kind, String anchor, String text, Optional<Edit> standing) {
  static final String TYPER = "typer/Typer.scala";
  static final String TYPES = "core/Types.scala";
  static final String POSITIONED = "ast/Positioned.scala";
  static final String NAMES = "core/Names.scala";

  static final String FIELD_OF_POSITIONED = "  private var mySource: SourceFile = src\n";
  static final String METHOD_OF_TYPER =
      "  def typedIdent(tree: untpd.Ident, pt: Type)(using Context): Tree =\n";
  private static final String FIELD_OF_TYPER = "  private var unimported: Set[Symbol] = Set()";
  private static final String METHOD_OF_TYPES =
      "    final def hasClassSymbol(cls: Symbol)(using Context): Boolean = ";
  private static final String FIELD_OF_TYPES = "    private var lastSymbol: Symbol | Null = ";

  static final List<Edit> IN_TYPER =
      List.of(
          new Edit(TYPER, "in a method body", METHOD_OF_TYPER, "    println(#)\n"),
          new Edit(TYPER, "in a field initializer", FIELD_OF_TYPER, ".take(#)"),
          new Edit(TYPER, "adding a member", FIELD_OF_TYPER + "\n", "  val added# = #\n"),
          new Edit(
              TYPER, "an unclosed parenthesis", METHOD_OF_TYPER, "    val half# = tree.name.(\n"));

  static final List<Edit> IN_TYPES =
      List.of(
          new Edit(TYPES, "in a method body", METHOD_OF_TYPES, "# > 0 && "),
          new Edit(TYPES, "in a field initializer", FIELD_OF_TYPES, "if # > 0 then null else "),
          new Edit(TYPES, "adding a member", FIELD_OF_TYPES + "null\n", "    val added# = #\n"),
          new Edit(TYPES, "an unclosed parenthesis", METHOD_OF_TYPES, "cls.(# && "));

  /** An ordinary edit, and two that much depends on. */
  static final List<Edit> BEFORE_REQUESTS =
      List.of(
          IN_TYPER.get(0),
          new Edit(POSITIONED, "adding a member", FIELD_OF_POSITIONED, "  val added# = 1\n"),
          new Edit(NAMES, "adding a member", "  private var nc = 0\n", "  val added# = 1\n"));

  /** It draws a warning on {@code late}, for which there are four fixes. */
  static final Edit EARLY_READ =
      new Edit(
          TYPER,
          "adding an early read",
          FIELD_OF_TYPER + "\n",
          "  val early = late + #\n  val late = 1\n");

  Edit(String file, String kind, String anchor, String text) {
    this(file, kind, anchor, text, Optional.empty());
  }

  Edit besides(Edit other) {
    return new Edit(file, kind, anchor, text, Optional.of(other));
  }

  String textFor(int round) {
    return text.replace("#", Integer.toString(round));
  }
}
