package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.core.Expr;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.library.Macro;
import safeinit.project.ScalaVersion;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Path;
import safeinit.symbols.Scope;
import safeinit.symbols.Type;
import safeinit.syntax.Term;

/**
 * Lowers the calls that the library table has a {@code macro} line for.
 *
 * <p>The expansion itself stays unknown. What the line says that it evaluates of the program is put
 * in front of the call, which is lowered as any other.
 */
final class Macros {
  /**
   * A call, and the lines about it: one for each of Scala 2 and 3 that the file is built with.
   *
   * @param owner the program's object that the macro is a member of, or null
   */
  record Call(List<Macro> lines, @Nullable ClassSymbol owner) {}

  private final Lowering lowering;

  /** The classes whose instances are being derived, which a search must not derive again. */
  private final List<Type> underway = new ArrayList<>(0);

  Macros(Lowering lowering) {
    this.lowering = lowering;
  }

  /** Null unless the table has a line for the method that the term names. */
  @Nullable Call at(Term head, Application application, Context context) {
    Scope scope = context.scope();
    String name = nameOf(head);
    if (lowering.isCalculus() || name == null) {
      return null;
    }
    boolean listed = !Library.macros(name).isEmpty();
    if (!listed && !application.lists().isEmpty()) {
      return null;
    }
    Path holder = holderOf(head, scope);
    ClassSymbol owner =
        holder instanceof Path.Global global
            ? global.object()
            : holder instanceof Path.This self ? self.cls() : null;
    List<Macro> lines = listed ? linesFor(name, QualifiedNames.ownersOf(head, scope)) : List.of();
    if (lines.stream().anyMatch(line -> line.is(Macro.Word.SUPPLIES))) {
      return null;
    }
    if (lines.isEmpty() && owner != null && !owner.isCompiled()) {
      List<Member> members = owner.members().named(name);
      lines = members.isEmpty() ? lines : linesBehind(members.get(0));
    }
    return lines.isEmpty() ? null : new Call(lines, owner);
  }

  /** The same for an implicit that a search has found. */
  @Nullable Call at(Path implicit) {
    if (!(implicit instanceof Path.Select select)) {
      return null;
    }
    Member member = select.alternatives().get(0);
    List<Macro> lines =
        !member.isCompiled()
            ? linesBehind(member)
            : Library.macros(member.name()).isEmpty()
                ? List.of()
                : linesFor(member.name(), Set.copyOf(QualifiedNames.of(select.prefix())));
    List<ClassSymbol> owners = lines.isEmpty() ? List.of() : select.prefix().type().classes();
    return lines.isEmpty() ? null : new Call(lines, owners.isEmpty() ? null : owners.get(0));
  }

  private static @Nullable String nameOf(Term head) {
    return head instanceof Term.Ident ident
        ? ident.name()
        : head instanceof Term.Select select ? select.name().text() : null;
  }

  private static @Nullable Path holderOf(Term head, Scope scope) {
    if (head instanceof Term.Select select) {
      return select.qualifier() instanceof Term.Ident ident ? scope.term(ident.name()) : null;
    }
    Path path = scope.term(((Term.Ident) head).name());
    return path instanceof Path.Select select
        ? select.prefix()
        : path == null && scope.home() != null ? new Path.This(scope.home()) : null;
  }

  /** The lines for the library's macro that the program's {@code def m = macro library.m} names. */
  private List<Macro> linesBehind(Member member) {
    if (member.isCompiled()
        || !member.is(Member.Flag.OPAQUE)
        || !(member.source().tree().body() instanceof Term.Staged staged)
        || staged.implementation() == null) {
      return List.of();
    }
    Term named =
        staged.implementation() instanceof Term.TypeApply applied
            ? applied.function()
            : staged.implementation();
    String name = nameOf(named);
    return name == null || Library.macros(name).isEmpty()
        ? List.of()
        : linesFor(name, QualifiedNames.ownersOf(named, member.source().scope()));
  }

  private List<Macro> linesFor(String method, Set<String> owners) {
    return lowering.member.unit().versions().all().stream()
        .flatMap(
            version ->
                Library.macros(method).stream()
                    .filter(line -> holdsIn(line, version))
                    .filter(line -> !Collections.disjoint(line.owners(), owners))
                    .limit(1))
        .distinct()
        .toList();
  }

  private static boolean holdsIn(Macro line, ScalaVersion version) {
    return !line.is(version.isScala2() ? Macro.Word.SCALA3 : Macro.Word.SCALA2);
  }

  /** {@code plain} lowers the call as if the table had no line for it. */
  Typed expand(
      Call call, Application application, Context context, Type expected, Supplier<Typed> plain) {
    Macro first = call.lines().get(0);
    if (first.is(Macro.Word.WIRES) || first.is(Macro.Word.GATHERS)) {
      Typed wired = new Wiring(lowering, first, application, context).lower(expected);
      return wired != null ? wired : plain.get();
    }
    if (first.is(Macro.Word.LISTS_OBJECTS)) {
      return call.owner() == null
          ? plain.get()
          : ListedObjects.lower(lowering, call, application, context);
    }
    Type subject = subjectOf(application, expected);
    Operand function = lastOperand(application);
    if (function != null && first.is(Macro.Word.RESULTS)) {
      // The function's parameter has the type that only this line knows.
      function.lower(lowering, context, Type.function(List.of(subject), Type.UNKNOWN, false));
    }
    Typed made = plain.get();
    List<Expr> taken = new ArrayList<>();
    for (Macro line : call.lines()) {
      DerivedInstances instances =
          new DerivedInstances(lowering, line, call.owner(), application.span(), context, underway);
      if (!line.is(Macro.Word.PARAMETERS) && !line.is(Macro.Word.RESULTS)) {
        // A further list has the implicit arguments, so the compiler looks for none.
        taken.addAll(application.lists().isEmpty() ? instances.of(subject) : List.of());
      } else if (function != null && application.lists().size() == 2) {
        Type type = function.lower(lowering, context, Type.UNKNOWN).type();
        taken.addAll(instances.ofEach(partsOf(type, line)));
      }
    }
    boolean typed = made.type().isKnown() || first.makes().isEmpty() || !subject.isKnown();
    return new Typed(made.expr(), typed ? made.type() : Type.named(first.makes(), subject))
        .after(taken);
  }

  /** The instance that an import derives where the program has none; null if no import does. */
  @Nullable Typed supplied(Type wanted, Span span, Context context) {
    String typeClass =
        wanted instanceof Type.External external
            ? external.simpleName()
            : wanted instanceof Type.Of of && of.cls().isCompiled() ? of.cls().name() : "";
    if (wanted.arguments().size() != 1 || Library.macros(typeClass).isEmpty()) {
      return null;
    }
    List<Expr> taken = new ArrayList<>();
    for (Macro line : linesFor(typeClass, Set.copyOf(QualifiedNames.opened(context.scope())))) {
      if (line.is(Macro.Word.SUPPLIES)) {
        taken.addAll(
            new DerivedInstances(lowering, line, null, span, context, underway)
                .ofEach(wanted.arguments()));
      }
    }
    return taken.isEmpty() ? null : new Typed(Expr.UNKNOWN, wanted).after(taken);
  }

  /** What a line about methods with {@code derives=} takes for this case class. */
  List<Expr> takenBy(Behaviour deriver, Type product, Span span, Context context) {
    Macro line = Macro.of(deriver);
    return lowering.member.unit().versions().all().stream().anyMatch(each -> holdsIn(line, each))
        ? new DerivedInstances(lowering, line, null, span, context, underway).of(product)
        : List.of();
  }

  /** The class that an instance is made for. */
  private static Type subjectOf(Application application, Type expected) {
    Type written = application.types().isEmpty() ? Type.UNKNOWN : application.types().get(0);
    return written.isKnown() || expected.arguments().size() != 1 ? written : expected.argument(0);
  }

  private static @Nullable Operand lastOperand(Application application) {
    List<Operands> lists = application.lists();
    List<Operand> last = lists.size() < 2 ? List.of() : lists.get(1).values();
    return last.size() == 1 ? last.get(0) : null;
  }

  private static List<Type> partsOf(Type function, Macro line) {
    if (!function.isFunction()) {
      return List.of();
    }
    Type result = function.lastArgument();
    if (line.is(Macro.Word.RESULTS)) {
      return result.isNumbered("Tuple") ? result.arguments() : List.of(result);
    }
    return function.arguments().subList(0, function.arguments().size() - 1);
  }
}
