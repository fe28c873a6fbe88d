package safeinit.calculus.model;

import java.util.List;
import java.util.TreeMap;
import safeinit.calculus.typing.Parts;
import safeinit.calculus.typing.Typing;
import safeinit.core.Site;
import safeinit.finding.Finding;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The forms that a model of plain classes has no rules for. */
public final class Coverage {
  private final Typing typing;
  private final String model;
  private final Violations violations;

  private Coverage(Typing typing, String model) {
    this.typing = typing;
    this.model = model;
    this.violations = new Violations(typing);
  }

  /** One finding for each trait, inner or local class, function and lazy val. */
  public static List<Finding> beyondPlainClasses(Typing typing, String model) {
    Coverage coverage = new Coverage(typing, model);
    typing.classes().forEach(coverage::check);
    return coverage.violations.findings();
  }

  private void check(ClassSymbol cls) {
    if (cls.isTrait() || !cls.isStatic()) {
      report(Site.nameOf(cls), cls.isTrait() ? "traits" : "inner, local or anonymous classes");
    }
    for (Member member : Parts.codeOf(cls)) {
      if (member.kind() == Member.Kind.LAZY) {
        report(Site.nameOf(member), "lazy vals");
      }
      new TreeMap<>(typing.bodies().of(member).routines())
          .tailMap(1)
          .values()
          .forEach(
              code ->
                  report(
                      code.site(),
                      code.name().isEmpty() ? "function literals" : "local methods or lazy vals"));
    }
  }

  private void report(Site site, String forms) {
    violations.add(
        site,
        "Model `" + model + "` does not cover " + forms + ".",
        "Models `abstract` and `effects` do.");
  }
}
