package safeinit.instances;

import java.util.ArrayList;
import java.util.List;
import safeinit.core.Bodies;
import safeinit.core.Code;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.evaluation.Trail;
import safeinit.finding.Fault;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.finding.Step;
import safeinit.project.LanguageRule;
import safeinit.project.ScalaVersions;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The words for a lazy val that needs itself. */
final class LazyCycleFault {
  private LazyCycleFault() {}

  /**
   * {@code members} are the lazy vals of the cycle in order, and end with the one that it starts
   * from.
   */
  static Fault of(
      ClassSymbol cls, List<Routine> members, Site closing, Trail trail, Bodies bodies) {
    Routine own = members.get(members.size() - 1);
    Code start = bodies.code(own);
    List<Step> related =
        new ArrayList<>(
            List.of(new Step(start.site(), Phrases.quoted(start.name()) + " is defined here")));
    List<String> others = new ArrayList<>();
    for (Routine routine : members.subList(0, members.size() - 1)) {
      Code code = bodies.code(routine);
      others.add(Phrases.quoted(code.name()));
      related.add(new Step(code.site(), Phrases.quoted(code.name()) + " is defined here"));
    }
    ClassSymbol companion =
        closing.member().owner().isObject() ? closing.member().owner().companion() : null;
    String advice =
        companion != null && companion.isCase() && companion.name().equals(start.name())
            ? Phrases.quoted(start.name() + "(…)")
                + " needs the companion: write "
                + Phrases.quoted("new " + start.name() + "(…)")
                + " inside it."
            : "Delay the inner use with a by-name argument or a function.";
    Fault.Wording wording =
        new Fault.Wording(
            Phrases.quoted(start.name())
                + " needs its own value"
                + (others.isEmpty() ? "" : ", through " + Phrases.list(others))
                + ", so "
                + outcomeOfReentry(own)
                + ".",
            advice);
    Member field = own.kind() == Routine.Kind.MEMBER ? own.member() : null;
    return new Fault(Rule.LAZY_CYCLE, cls, closing, field, wording, trail.steps(), related, null);
  }

  /** Local lazy vals and local objects are entered again in every version. */
  private static String outcomeOfReentry(Routine lazy) {
    Member member = lazy.member();
    ScalaVersions versions = member.unit().versions();
    if (member.unit().isCalculus()) {
      return "its first use never ends";
    }
    String again =
        "runs its initializer again, until a condition stops that or the stack overflows";
    if (lazy.kind() != Routine.Kind.MEMBER || LanguageRule.LAZY_VAL_REENTERS.holdsInAll(versions)) {

      return "its first use " + again;
    }
    return LanguageRule.LAZY_VAL_REENTERS.holdsInAny(versions)
        ? "its first use waits for itself for ever in Scala 3, and in Scala 2 " + again
        : "its first use waits for itself for ever";
  }
}
