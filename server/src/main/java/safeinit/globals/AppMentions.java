package safeinit.globals;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import safeinit.query.Derivation;
import safeinit.source.WordSet;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Program;
import safeinit.symbols.SourceUnit;

/**
 * Tells from the text alone which files can lead to a member of an {@code App}. Few programs can,
 * and the others are spared an analysis of their {@code main}.
 */
final class AppMentions {
  /** What follows the dot in an import that can bring in any member. */
  private static final Set<String> ANY_MEMBER = Set.of("_", "*", "{", "`");

  private final Program program;
  private final Derivation<SourceUnit, WordSet> words;
  private final Derivation<ClassSymbol, Set<SourceUnit>> reaching;

  AppMentions(Program program) {
    this.program = program;
    this.words = new Derivation<>(program.engine(), unit -> new WordSet(unit.tree().file().text()));
    this.reaching = new Derivation<>(program.engine(), this::findFilesThatReach);
  }

  /**
   * The files that select a member of the {@code App}, as in {@code Server.port} or {@code import
   * Server._}, then those that name something which these define, and so on.
   */
  Set<SourceUnit> filesThatReach(ClassSymbol app) {
    return reaching.of(app);
  }

  boolean isSelected(ClassSymbol app) {
    return !filesThatReach(app).isEmpty();
  }

  private Set<SourceUnit> findFilesThatReach(ClassSymbol app) {
    List<SourceUnit> found = new ArrayList<>();
    List<SourceUnit> others = new ArrayList<>();
    for (SourceUnit unit : program.units()) {
      (words.of(unit).mayInclude(app.name()) && selectsMember(unit, app) ? found : others)
          .add(unit);
    }
    for (int next = 0; next < found.size(); next++) {
      List<String> names = namesDefinedIn(found.get(next));
      others.removeIf(
          unit -> names.stream().anyMatch(words.of(unit)::mayInclude) && found.add(unit));
    }
    return Set.copyOf(found);
  }

  /** A call of {@code main} does not count, since it assigns the fields. */
  private static boolean selectsMember(SourceUnit unit, ClassSymbol app) {
    // A pattern that starts with plain text is searched for much faster than one that looks behind
    // first.
    return Pattern.compile(
            Pattern.quote(app.name())
                + "(?<![\\w$].{"
                + app.name().length()
                + "})\\s*+\\.\\s*+([\\w$]++|.)")
        .matcher(unit.tree().file().text())
        .results()
        .map(selection -> selection.group(1))
        .anyMatch(
            member ->
                !member.equals("main")
                    && (ANY_MEMBER.contains(member) || !app.members().named(member).isEmpty()));
  }

  /** The names by which other files get at its code. A package's members need no other. */
  private static List<String> namesDefinedIn(SourceUnit unit) {
    List<String> names = new ArrayList<>();
    for (ClassSymbol cls : unit.topLevel()) {
      if (cls.holdsPackageMembers()) {
        cls.declarations().members().forEach(member -> names.add(member.name()));
        cls.declarations().classes().forEach(inner -> names.add(inner.name()));
      } else {
        names.add(cls.name());
      }
    }
    return names;
  }
}
