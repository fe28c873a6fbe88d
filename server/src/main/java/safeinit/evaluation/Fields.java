package safeinit.evaluation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import safeinit.core.Bodies;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Which fields construction has to assign. */
public final class Fields {
  private Fields() {}

  /** A constant is inlined, and a {@code var f: T = _} holds its value from the start. */
  public static boolean needsAssignment(Member member, Bodies bodies) {
    return member.isField() && !member.is(Member.Flag.UNSET) && bodies.constant(member).isEmpty();
  }

  /** Those of the class and of its ancestors, the topmost first. */
  public static Set<Member> toAssign(ClassSymbol cls, Bodies bodies) {
    Set<Member> fields = new LinkedHashSet<>();
    List<ClassSymbol> order = cls.linearization();
    for (int i = order.size() - 1; i >= 0; i--) {
      for (Member member : order.get(i).declarations().members()) {
        if (needsAssignment(member, bodies)) {
          fields.add(member);
        }
      }
    }
    return fields;
  }
}
