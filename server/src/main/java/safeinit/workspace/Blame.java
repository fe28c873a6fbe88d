package safeinit.workspace;

import safeinit.finding.Fault;
import safeinit.finding.Rule;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Tells a library's own faults from those that the user's code brings about in it. */
final class Blame {
  private Blame() {}

  /**
   * Whether the fault would happen for any user: after the last step in the user's code, an
   * initializer of the library runs into it by itself. The same read is the user's to mend when it
   * comes of an override, a callback, or the order of mixins.
   */
  static boolean liesWithLibrary(Fault fault) {
    if (!fault.offence().member().unit().isLibrary()) {
      return false;
    }
    for (int i = fault.trace().size() - 1; i >= 0; i--) {
      Member member = fault.trace().get(i).site().member();
      if (!member.unit().isLibrary()) {
        return false;
      }
      if (initializes(member, fault.rule()) && concerns(fault, member.owner())) {
        return true;
      }
    }
    return false;
  }

  private static boolean initializes(Member member, Rule rule) {
    return member.isLazy()
        ? rule == Rule.LAZY_CYCLE
        : member.isField() || member.kind() == Member.Kind.CONSTRUCTOR;
  }

  /** A library parent that lets the user's unfinished object escape is still the user's worry. */
  private static boolean concerns(Fault fault, ClassSymbol cls) {
    Member field = fault.field();
    return field != null ? cls.derivesFrom(field.owner()) : !fault.entry().derivesFrom(cls);
  }
}
