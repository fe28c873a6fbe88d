package safeinit.calculus.model;

import java.util.ArrayList;
import java.util.List;
import safeinit.calculus.typing.Declaration;
import safeinit.calculus.typing.Substitution;
import safeinit.calculus.typing.Typing;
import safeinit.core.Site;
import safeinit.finding.Finding;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.source.Location;
import safeinit.source.Span;
import safeinit.symbols.Member;

/** The findings of one model in one program. */
public final class Violations {
  private final Typing typing;
  private final List<Finding> findings = new ArrayList<>();

  public Violations(Typing typing) {
    this.typing = typing;
  }

  public void add(Site site, String problem, String advice) {
    add(typing.locate(site), problem, advice, List.of(), List.of());
  }

  /** {@code reason} completes "… cannot stand in for …: ". */
  public void add(Substitution substitution, String reason, String advice) {
    Declaration required = substitution.required();
    Span span = required.span();
    add(
        typing.locate(substitution.span()),
        Phrases.sentence(
            quoted(substitution.provided())
                + " cannot stand in for "
                + quoted(required)
                + ": "
                + reason),
        advice,
        List.of(),
        span == null ? List.of() : List.of(new Finding.Note(typing.locate(span), "declared here")));
  }

  public void add(
      Location location,
      String problem,
      String advice,
      List<Finding.Note> trace,
      List<Finding.Note> related) {
    findings.add(
        new Finding(
            Rule.MODEL_VIOLATION, Severity.ERROR, problem, advice, location, trace, related));
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** With its class, if it is a member. */
  public static String quoted(Declaration declaration) {
    Member member = declaration.member();
    return Phrases.quoted((member == null ? "" : member.owner().name() + ".") + declaration.name());
  }
}
