package safeinit.globals;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import safeinit.evaluation.DelayedInit;
import safeinit.query.Derivation;
import safeinit.query.Query;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Program;
import safeinit.symbols.SourceUnit;

/**
 * Tells from the text alone whether any code selects a member of an {@code App}, as in {@code
 * Server.port} or {@code import Server._}. Few programs do, and the others are spared an analysis
 * of every {@code main}.
 */
final class AppMentions {
  private static final Pattern SELECTION =
      Pattern.compile("(?<![\\w$])(?=([\\w$]++)\\s*+\\.\\s*+([\\w$]++|.))");

  /** What follows the dot in an import that can bring in any member. */
  private static final Set<String> ANY_MEMBER = Set.of("_", "*", "{", "`");

  private record Selection(String app, String member) {}

  private final Program program;
  private final Query<Set<String>> appNames;
  private final Derivation<SourceUnit, Set<Selection>> inFile;
  private final Query<Set<Selection>> inProgram;

  AppMentions(Program program, Function<SourceUnit, List<ClassSymbol>> programsIn) {
    this.program = program;
    this.appNames =
        new Query<>(
            program.engine(),
            () ->
                program.units().stream()
                    .flatMap(unit -> programsIn.apply(unit).stream())
                    .filter(DelayedInit::isApp)
                    .map(ClassSymbol::name)
                    .collect(Collectors.toSet()),
            null);
    this.inFile = new Derivation<>(program.engine(), this::findSelections);
    this.inProgram = new Query<>(program.engine(), this::gatherSelections, null);
  }

  /** A call of {@code main} does not count, since it assigns the fields. */
  boolean selectsMemberOf(ClassSymbol app) {
    return inProgram.get().stream()
        .anyMatch(
            selection ->
                selection.app().equals(app.name())
                    && !selection.member().equals("main")
                    && (ANY_MEMBER.contains(selection.member())
                        || !app.members().named(selection.member()).isEmpty()));
  }

  private Set<Selection> gatherSelections() {
    return program.units().stream()
        .flatMap(unit -> inFile.of(unit).stream())
        .collect(Collectors.toSet());
  }

  private Set<Selection> findSelections(SourceUnit unit) {
    Set<String> apps = appNames.get();
    return SELECTION
        .matcher(unit.tree().file().text())
        .results()
        .filter(found -> apps.contains(found.group(1)))
        .map(found -> new Selection(found.group(1), found.group(2)))
        .collect(Collectors.toSet());
  }
}
