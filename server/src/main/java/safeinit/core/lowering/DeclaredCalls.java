package safeinit.core.lowering;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.CompiledSymbols;
import safeinit.symbols.Member;
import safeinit.symbols.Shape;
import safeinit.symbols.Type;

/**
 * Lowers calls of methods that a jar declares and that the library table may describe too.
 *
 * <p>The table wins, since it knows what happens to a collection's elements and on which thread a
 * function runs. The declaration then adds what the table's line leaves out: implicit arguments,
 * and the type of the result.
 */
final class DeclaredCalls {
  private final Lowering lowering;

  DeclaredCalls(Lowering lowering) {
    this.lowering = lowering;
  }

  /** The members of a standard class that is known by its name. */
  List<Member> membersBehind(Type type, String name) {
    return named(compiled().classBehind(type), name);
  }

  /** A function or a value of a standard object, or the object itself if it is applied. */
  Typed qualified(String name, Application application, Context context, Type expected) {
    int dot = name.lastIndexOf('.');
    ClassSymbol object = application.lists().isEmpty() ? null : compiled().objectBehind(name);
    String method = object != null ? "apply" : name.substring(dot + 1);
    if (object == null && dot > 0 && Library.listed(name).equals(Library.UNLISTED)) {
      object = compiled().objectBehind(name.substring(0, dot));
    }
    List<Member> members = named(object, method);
    if (object == null || members.isEmpty()) {
      return lowering.externals.named(name, application, context, expected);
    }
    Typed owner = new Typed(Expr.UNKNOWN, object.rawType());
    String listed =
        Library.listed(
            method.equals("apply") && !name.endsWith(".apply") ? name : name.substring(0, dot));
    Behaviour behaviour = Library.behaviour(listed, inTable(method));
    return behaviour == null || listed.equals(Library.UNLISTED)
        ? lowering.selections.applyMembers(owner, members, application, context, expected)
        : completed(
            lowering.externals.named(name, application, context, expected),
            behaviour,
            owner,
            members,
            application,
            context,
            expected);
  }

  /** Null unless the table has a line for the call. The members must all be compiled. */
  @Nullable Typed byTable(
      Typed owner, List<Member> members, Application application, Context context, Type expected) {
    String name = members.get(0).name();
    if (owner.type() instanceof Type.Of of && of.cls().isCompiled() && of.cls().isGlobalObject()) {
      String object =
          of.cls().holdsPackageMembers() ? of.cls().packageName() : of.cls().qualifiedName();
      Behaviour behaviour = listedBehaviour(object, inTable(name));
      if (behaviour != null && agrees(behaviour, members)) {
        Typed call = lowering.externals.named(object + "." + name, application, context, expected);
        return completed(call, behaviour, owner, members, application, context, expected)
            .after(owner.expr() instanceof Expr.Unknown ? List.of() : List.of(owner.expr()));
      }
    }
    Behaviour behaviour =
        LibraryTypes.libraryView(owner.type(), name) instanceof Type.External view
            ? listedBehaviour(view.name(), name)
            : null;
    if (behaviour == null) {
      behaviour = Library.universal(name);
    }
    if (behaviour == null || !agrees(behaviour, members)) {
      return null;
    }
    if (application.lists().size() > 1
        && members.stream().allMatch(member -> member.shape().clauses().size() == 1)) {
      // As in `text.split(",")(0)`, the later lists are for the result, and need its declared type.
      Application first =
          new Application(
              application.span(), application.types(), application.lists().subList(0, 1));
      Typed own = lowering.selections.libraryMember(owner, name, first, context, Type.UNKNOWN);
      Typed result = completed(own, behaviour, owner, members, first, context, Type.UNKNOWN);
      return lowering.calls.applyValue(result, application.after(1), context, expected);
    }
    Typed call = lowering.selections.libraryMember(owner, name, application, context, expected);
    return completed(call, behaviour, owner, members, application, context, expected);
  }

  private Typed completed(
      Typed call,
      Behaviour behaviour,
      Typed owner,
      List<Member> members,
      Application application,
      Context context,
      Type expected) {
    boolean lacksImplicits =
        behaviour.needs().isEmpty()
            && behaviour.derives().isEmpty()
            && members.stream()
                .anyMatch(
                    member -> member.shape().clauses().stream().anyMatch(Shape.Clause::contextual));
    boolean lacksType =
        !call.type().isKnown()
            || call.type().equals(Type.named(Library.ARRAY))
            || !Library.isStandard(members.get(0).owner().qualifiedName());
    if (!lacksImplicits && !lacksType) {
      return call;
    }
    List<Target> targets =
        members.stream()
            .<Target>map(
                member -> new Target.Method(owner, member, new Selector.Virtual(member), members))
            .toList();
    Target target = Overloads.choose(targets, application, lowering, context, expected);
    if (!Overloads.accepts(target, application)
        || !Overloads.rivalsOf(target, targets, application, lowering, context).isEmpty()) {
      return call;
    }
    Invocation.Completion declared =
        new Invocation(lowering, target, application, context).complete(expected);
    Type type = lacksType && declared.type().isKnown() ? declared.type() : call.type();
    return new Typed(call.expr(), type)
        .after(lacksImplicits && !target.isMacro() ? declared.implicitArguments() : List.of());
  }

  /** A line is written for one release of a library, and another may delay other arguments. */
  private static boolean agrees(Behaviour behaviour, List<Member> members) {
    return Library.isStandard(members.get(0).owner().qualifiedName())
        || members.stream()
            .anyMatch(
                member -> {
                  List<Shape.Slot> slots = member.shape().explicitSlots();
                  return member.is(Member.Flag.OPAQUE)
                      || IntStream.range(0, slots.size())
                          .allMatch(
                              i -> slots.get(i).byName() == behaviour.delays(i, slots.size()));
                });
  }

  private static @Nullable Behaviour listedBehaviour(String cls, String method) {
    String listed = Library.listed(cls);
    return listed.equals(Library.UNLISTED) ? null : Library.behaviour(listed, method);
  }

  /** The table lists a companion's {@code apply} with the constructor. */
  private static String inTable(String staticMethod) {
    return staticMethod.equals("apply") ? Library.NEW : staticMethod;
  }

  private static List<Member> named(@Nullable ClassSymbol cls, String name) {
    return cls == null ? List.of() : cls.members().named(name);
  }

  private CompiledSymbols compiled() {
    return lowering.member.unit().program().compiled();
  }
}
