package safeinit.calculus.effects;

import safeinit.calculus.typing.StaticType;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.symbols.ClassSymbol;

/** What is read, called or run on a potential. */
sealed interface Target {
  String name();

  /** Which member it is, and whether a field, is settled by the class that is being built. */
  record Selected(Selector selector, int arguments, boolean field) implements Target {
    @Override
    public String name() {
      return selector.name();
    }
  }

  /** A local method or lazy val, taken as a member of the class around it. */
  record Local(Routine routine, String name) implements Target {}

  record Constructor(ClassSymbol cls) implements Target {
    @Override
    public String name() {
      return "init(" + new StaticType.Nominal(cls) + ")";
    }
  }
}
