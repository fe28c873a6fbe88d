package safeinit.calculus.model;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import safeinit.calculus.typing.Typing;
import safeinit.core.Selector;
import safeinit.evaluation.Dispatch;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** A field read is a virtual call, so what a constructor has assigned may not be what it reads. */
public final class Properties {
  private Properties() {}

  /**
   * The field that the read reaches, in the class or in some heir, and that may be unassigned.
   * Parameters never are: all of an object's are assigned before any of its bodies runs.
   */
  public static Optional<Member> unassignedTarget(
      Typing typing, ClassSymbol cls, Selector read, Predicate<Member> assigned) {
    return Stream.concat(Stream.of(cls), typing.classes().stream())
        .filter(heir -> heir.derivesFrom(cls) && Dispatch.suits(heir, read))
        .flatMap(heir -> Stream.ofNullable(Dispatch.target(heir, read, 0)))
        .filter(field -> !field.is(Member.Flag.PARAMETER) && !assigned.test(field))
        .findFirst();
  }
}
