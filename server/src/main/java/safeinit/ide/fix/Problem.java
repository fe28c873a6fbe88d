package safeinit.ide.fix;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import safeinit.core.Site;
import safeinit.finding.Fault;
import safeinit.finding.Finding;
import safeinit.finding.Step;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.workspace.Project;

/** A finding that is to be fixed, and the fault behind it. */
record Problem(Project project, Fault fault, Finding finding, boolean strict) {

  /**
   * The field to give a value sooner. Nothing helps one whose own initializer leads to the fault: a
   * lazy val would only put it off.
   */
  Optional<Field> lateField() {
    return missingField()
        .filter(
            field -> fault.trace().stream().noneMatch(it -> it.site().equals(Site.nameOf(field))))
        .flatMap(Field::of);
  }

  /** The field that is read too early; for an escape, the first that is not assigned yet. */
  private Optional<Member> missingField() {
    return switch (fault.rule()) {
      case UNINITIALIZED_READ, OVERWRITTEN_WRITE -> Optional.ofNullable(fault.field());
      case UNSAFE_ESCAPE, COLD_USE ->
          fault.related().stream().findFirst().map(step -> step.site().member());
      default -> Optional.empty();
    };
  }

  /** The entry point if it is a global object, and for a cycle the others on its trace. */
  List<ClassSymbol> objects() {
    Stream<ClassSymbol> others =
        fault.trace().stream()
            .map(Step::site)
            .filter(site -> site.isName() && site.member().is(Member.Flag.PRIMARY))
            .map(site -> site.member().owner());
    return Stream.concat(Stream.of(fault.entry()), others)
        .filter(ClassSymbol::isGlobalObject)
        .distinct()
        .toList();
  }

  /** Whether objects are told apart only as far as the source says. */
  boolean followsPaper() {
    return strict || fault.entry().unit().isCalculus();
  }
}
