package safeinit.ide.hover;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import safeinit.core.Expr;
import safeinit.evaluation.Atom;
import safeinit.evaluation.Dispatch;
import safeinit.evaluation.Fields;
import safeinit.evaluation.Values;
import safeinit.finding.Phrases;
import safeinit.ide.Expressions;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.workspace.Project;

/** A member's code, as the initialization of one class or global object runs it. */
abstract sealed class Viewpoint<A extends Atom> permits ClassViewpoint, ObjectViewpoint {
  final Project project;
  final ClassSymbol entry;
  final Member member;
  final Recording<A> recording;

  Viewpoint(Project project, ClassSymbol entry, Member member) {
    this.project = project;
    this.entry = entry;
    this.member = member;
    this.recording = new Recording<>(Expressions.of(member, project.bodies()));
  }

  /** The value that stands for the entry point's own object. */
  abstract A self();

  /** The term for a value, and a sentence. {@code unassigned} are the entry point's fields. */
  abstract List<Line> explain(Values<A> value, List<Member> unassigned);

  /** A few words for one thing that a value may be. */
  abstract String name(A atom);

  /** What the member lets out of sight. */
  abstract List<String> escapes();

  boolean runs(Expr expr) {
    return recording.of(expr).isPresent();
  }

  /** Nothing if the expression does not run. */
  List<Line> describe(Expr expr) {
    return recording.of(expr).map(sighting -> describe(expr, sighting)).orElse(List.of());
  }

  private List<Line> describe(Expr expr, Recording.Sighting<A> sighting) {
    List<Member> unassigned = sighting.unassigned();
    Optional<Member> missing = ownMemberOf(expr).filter(unassigned::contains);
    if (missing.isPresent()) {
      String field = Phrases.quoted(missing.get());
      return List.of(Line.sentence("Unassigned", field + " is not set yet when this reads it."));
    }
    if (sighting.value().isEmpty()) {
      return List.of(
          Line.sentence("No value", "the analysis finds no run in which this gives one."));
    }
    return sighting.value().equals(Values.of(self())) && !unassigned.isEmpty()
        ? progress(unassigned)
        : explain(sighting.value(), unassigned);
  }

  /** What any of these expressions may give. */
  List<String> namesOf(List<Expr> expressions) {
    Set<String> names = new LinkedHashSet<>();
    for (Expr expr : expressions) {
      recording.of(expr).ifPresent(seen -> seen.value().forEach(atom -> names.add(name(atom))));
    }
    return List.copyOf(names);
  }

  /** The member that a call runs, if its receiver is the entry point's own object. */
  Optional<Member> ownMemberOf(Expr expr) {
    return expr instanceof Expr.Call call
        ? recording
            .of(call.receiver())
            .filter(receiver -> receiver.value().contains(self()))
            .map(receiver -> Dispatch.target(entry, call.selector(), call.arguments().size()))
        : Optional.empty();
  }

  private List<Line> progress(List<Member> unassigned) {
    Set<Member> assigned = Fields.toAssign(entry, project.bodies());
    unassigned.forEach(assigned::remove);
    String subject = entry.isGlobalObject() ? Phrases.quoted(entry) : Words.instance("this", entry);
    return List.of(
        Line.sentence("Under construction", subject + " is not finished."),
        Line.item("Set: " + Words.members(assigned)),
        Line.item("Not set yet: " + Words.members(unassigned)));
  }
}
