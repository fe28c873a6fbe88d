package safeinit.instances;

import java.util.List;
import java.util.Set;
import safeinit.core.Routine;
import safeinit.evaluation.Values;
import safeinit.finding.Fault;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The words for values that escape or are used while unfinished. */
record Explanations(ClassSymbol cls, Set<Member> unassigned, boolean strict) {

  static String subject(Values<Value> values) {
    for (Value value : values) {
      if (value instanceof Value.This) {
        return "`this`";
      }
      if (value instanceof Value.Fun fun) {
        return fun.routine().kind() == Routine.Kind.BY_NAME ? "a delayed argument" : "a function";
      }
      if (value instanceof Value.Warm warm) {
        return warm.cls().isAnonymous() || warm.cls().isObject()
            ? Phrases.quoted(warm.cls())
            : "an instance of " + Phrases.quoted(warm.cls());
      }
    }
    return "an unfinished value";
  }

  Fault.Wording escape(Values<Value> values, String how, Promotion.Obstacle obstacle) {
    String escapes = subject(values) + " is " + how;
    Member field = obstacle.field();
    if (field != null) {
      return Phrases.escapedRead(escapes, field, !strict);
    }
    String problem;
    if (values.contains(new Value.This(cls))) {
      problem = escapes + " before " + pending();
    } else if (obstacle.kind() == Promotion.Obstacle.Kind.THIS) {
      problem = escapes + ", and leads to " + Phrases.quoted(cls) + " before " + pending();
    } else {
      problem = escapes + ", and may lead to " + Phrases.quoted(cls) + " before " + pending();
    }
    return new Fault.Wording(
        Phrases.sentence(problem), Phrases.escapeAdvice("the last field", !strict));
  }

  Fault.Wording coldUse(Effect.ColdUse use) {
    return new Fault.Wording(
        Phrases.sentence(
            Phrases.from(cls, use.site().member())
                + " "
                + use.how()
                + " a value that may lead to "
                + Phrases.quoted(cls)
                + " before "
                + pending()),
        "Pass it only when the object is finished, or delay the use with a lazy val.");
  }

  private String pending() {
    List<String> names = unassigned.stream().map(Phrases::quoted).distinct().toList();
    return Phrases.list(names) + (names.size() == 1 ? " is" : " are") + " assigned";
  }
}
