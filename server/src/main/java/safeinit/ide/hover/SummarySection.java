package safeinit.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import safeinit.core.Bodies;
import safeinit.core.Expr;
import safeinit.finding.Phrases;
import safeinit.ide.Expressions;
import safeinit.symbols.Member;

/** On a method's name: what its own code does with the object under construction. */
final class SummarySection {
  private SummarySection() {}

  static List<Line> of(Target target, Survey survey) {
    return target
        .named()
        .filter(member -> member.kind() == Member.Kind.METHOD && target.isOurs(survey))
        .map(method -> survey.of(method, SummarySection::summary))
        .orElse(List.of());
  }

  private static List<Line> summary(Viewpoint<?> view) {
    Bodies bodies = view.project.bodies();
    Expr body = bodies.of(view.member).main().body();
    if (!view.runs(body)) {
      return List.of();
    }
    List<Member> used = new ArrayList<>();
    List<Expr> results = new ArrayList<>(List.of(body));
    for (Expr expr : Expressions.of(view.member, bodies)) {
      if (expr instanceof Expr.Return exit) {
        results.add(exit.value());
      } else if (expr instanceof Expr.Call call && view.runs(call)) {
        view.ownMemberOf(call)
            .or(
                () ->
                    Expressions.memberOf(call).filter(any -> call.receiver() instanceof Expr.This))
            .ifPresent(used::add);
      }
    }
    Map<Boolean, List<Member>> fields =
        used.stream().collect(Collectors.partitioningBy(Member::isField));
    List<String> returned = view.namesOf(results);
    return List.of(
        Line.sentence("Summary", "what " + Phrases.quoted(view.member) + " itself does."),
        Line.item("Fields read: " + Words.members(fields.getOrDefault(true, List.of()))),
        Line.item("Calls on `this`: " + Words.members(fields.getOrDefault(false, List.of()))),
        Line.item("Escapes: " + Words.list(view.escapes())),
        Line.item("Returns: " + (returned.isEmpty() ? "never" : Words.list(returned))));
  }
}
