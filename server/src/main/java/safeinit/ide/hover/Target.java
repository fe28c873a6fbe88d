package safeinit.ide.hover;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Expr;
import safeinit.ide.Expressions;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.SourceUnit;
import safeinit.workspace.Project;

/**
 * The word under the cursor, and what it stands for.
 *
 * @param member the member that it is the name of, or that it is in
 * @param expr the expression that gives its value, if it has one
 * @param defines whether it is the name in the member's definition
 */
public record Target(
    Project project, Span span, Member member, @Nullable Expr expr, boolean defines) {

  public static Optional<Target> at(Project project, String path, int offset) {
    SourceUnit unit = project.unit(path);
    return Word.at(unit.tree(), offset)
        .flatMap(
            word ->
                membersAround(project, unit, word.span())
                    .flatMap(member -> in(member, word, project).stream())
                    .findFirst());
  }

  /** The member that the word defines or refers to. */
  Optional<Member> named() {
    return defines ? Optional.of(member) : Optional.ofNullable(expr).flatMap(Expressions::memberOf);
  }

  /** The global object that the word defines or refers to. */
  public Optional<ClassSymbol> object() {
    if (!defines) {
      return expr instanceof Expr.Global global ? Optional.of(global.object()) : Optional.empty();
    }
    return Optional.ofNullable(
            member.is(Member.Flag.PRIMARY) ? member.owner() : member.objectClass())
        .filter(ClassSymbol::isGlobalObject);
  }

  /** Whether to say anything: on Scala files, code that no initializer runs is left to others. */
  boolean isOurs(Survey survey) {
    return defines || member.unit().isCalculus() || !survey.entriesOf(member).found().isEmpty();
  }

  /** The innermost first. */
  private static Stream<Member> membersAround(Project project, SourceUnit unit, Span span) {
    return project.inventory().classesIn(unit).stream()
        .map(ClassSymbol::declarations)
        .flatMap(all -> Stream.concat(all.members().stream(), all.constructors().stream()))
        .filter(member -> member.span().encloses(span))
        .sorted(Comparator.comparingInt(member -> member.span().length()));
  }

  private static Optional<Target> in(Member member, Word word, Project project) {
    Bodies bodies = project.bodies();
    if (member.nameSpan().equals(word.span())
        && member.source().tree().name().text().equals(word.text())) {
      boolean hasValue =
          (member.isField() || member.kind() == Member.Kind.LAZY)
              && !member.is(Member.Flag.PARAMETER);
      Expr value = hasValue ? bodies.of(member).main().body() : null;
      return Optional.of(new Target(project, word.span(), member, value, true));
    }
    return word.meaningAmong(Expressions.of(member, bodies), bodies)
        .map(expr -> new Target(project, word.span(), member, expr, false));
  }
}
