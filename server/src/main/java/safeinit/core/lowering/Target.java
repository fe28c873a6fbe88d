package safeinit.core.lowering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.symbols.Member;
import safeinit.symbols.Shape;
import safeinit.symbols.Signature;
import safeinit.symbols.Substitution;
import safeinit.symbols.Type;

/** Something that takes arguments: a member, a constructor or a local method. */
sealed interface Target {
  /** What the call is written as. */
  String name();

  Shape shape();

  Signature signature();

  Type result();

  /** What the owner's type parameters are; the target's own are still open. */
  Substitution types();

  @Nullable Routine defaultOf(int position);

  /** The receiver, or what else the call evaluates before its arguments. */
  Outer outer();

  Expr call(Site site, Outer outer, List<Expr> arguments);

  /** Whether the arguments are put in the place of the parameters. */
  default boolean isInline() {
    return false;
  }

  /** Whether code that cannot be read decides what becomes of the receiver and the arguments. */
  default boolean isMacro() {
    return false;
  }

  /**
   * {@code overridden} are the other members of that name, which may have the default arguments.
   */
  record Method(Typed receiver, Member member, Selector selector, List<Member> overridden)
      implements Target {
    @Override
    public String name() {
      return member.name();
    }

    @Override
    public Shape shape() {
      return member.shape();
    }

    @Override
    public Signature signature() {
      return member.signature();
    }

    @Override
    public Type result() {
      return member.type();
    }

    @Override
    public Substitution types() {
      return Substitution.seenFrom(receiver.type(), member.owner());
    }

    @Override
    public @Nullable Routine defaultOf(int position) {
      for (Member other : overridden) {
        boolean same =
            other == member
                || (other.owner() != member.owner() && other.shape().arity() == shape().arity());
        if (same && other.shape().slots().get(position).hasDefault()) {
          return Routine.defaultOf(other, position);
        }
      }
      return null;
    }

    @Override
    public Outer outer() {
      return new Outer.Instance(receiver.expr());
    }

    @Override
    public Expr call(Site site, Outer outer, List<Expr> arguments) {
      Expr call = new Expr.Call(site, ((Outer.Instance) outer).object(), selector, arguments);
      return member.is(Member.Flag.BY_NAME)
          ? new Expr.Force(site, call)
          : HiddenStarts.ofMethod(member, site, call);
    }

    @Override
    public boolean isMacro() {
      return member.is(Member.Flag.OPAQUE);
    }

    @Override
    public boolean isInline() {
      return member.is(Member.Flag.INLINE) && !member.is(Member.Flag.OPAQUE);
    }
  }

  record Constructor(Member member, Outer outer) implements Target {
    @Override
    public String name() {
      return member.owner().name();
    }

    @Override
    public Shape shape() {
      return member.shape();
    }

    @Override
    public Signature signature() {
      return member.signature();
    }

    @Override
    public Type result() {
      return member.signature().result();
    }

    @Override
    public Substitution types() {
      return new Substitution();
    }

    @Override
    public @Nullable Routine defaultOf(int position) {
      return shape().slots().get(position).hasDefault()
          ? Routine.defaultOf(member, position)
          : null;
    }

    @Override
    public Expr call(Site site, Outer evaluated, List<Expr> arguments) {
      if (!member.isCompiled()) {
        return new Expr.New(site, member, evaluated, arguments);
      }
      // A library's instances are not tracked, so its constructor is called as a static method is.
      Expr call =
          new Expr.Call(
              site, Expr.UNKNOWN, new Selector.Super(member, member.owner(), true), arguments);
      return evaluated instanceof Outer.Instance around
          ? Expr.block(List.of(around.object()), call)
          : call;
    }
  }

  record Local(LocalRoutine routine) implements Target {
    @Override
    public String name() {
      return routine.name();
    }

    @Override
    public Shape shape() {
      return routine.shape();
    }

    @Override
    public Signature signature() {
      return routine.signature();
    }

    @Override
    public Type result() {
      return routine.type();
    }

    @Override
    public Substitution types() {
      return new Substitution();
    }

    @Override
    public @Nullable Routine defaultOf(int position) {
      return routine.defaultOf(position);
    }

    @Override
    public Outer outer() {
      return routine.outer();
    }

    @Override
    public Expr call(Site site, Outer outer, List<Expr> arguments) {
      return new Expr.Invoke(site, routine.routine(), outer, arguments);
    }
  }
}
