package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Expr;
import safeinit.library.Library;
import safeinit.library.Macro;
import safeinit.library.Macro.Word;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Implicits;
import safeinit.symbols.Member;
import safeinit.symbols.Path;
import safeinit.symbols.Shape;
import safeinit.symbols.Signature;
import safeinit.symbols.Substitution;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;

/** Finds the type class instances that one derivation takes at once, by its line in the table. */
final class DerivedInstances {
  /** A generic class can mention ever larger types of itself. */
  private static final int DEEPEST_DERIVATION = 6;

  private final Lowering lowering;
  private final Macro line;
  private final @Nullable ClassSymbol owner;
  private final Span span;
  private final Context context;
  private final List<Type> underway;
  private final Set<Type> sought = new HashSet<>();
  private final List<Expr> taken = new ArrayList<>();

  /**
   * @param owner the program's object that has the line's {@code joins} and {@code splits} methods
   * @param underway the classes that the derivations around this one are for
   */
  DerivedInstances(
      Lowering lowering,
      Macro line,
      @Nullable ClassSymbol owner,
      Span span,
      Context context,
      List<Type> underway) {
    this.lowering = lowering;
    this.line = line;
    this.owner = owner;
    this.span = span;
    this.context = context;
    this.underway = underway;
  }

  /** What making the instance for this type evaluates. */
  List<Expr> of(Type subject) {
    line.needs().forEach(cls -> take(Type.named(cls)));
    if (line.is(Word.OWN)) {
      return ofEach(List.of(subject));
    }
    derive(subject);
    return taken;
  }

  /** What taking the instances of these types evaluates. */
  List<Expr> ofEach(List<Type> types) {
    types.forEach(type -> field(type, typeClasses(line.takes())));
    return taken;
  }

  private void derive(Type type) {
    if (!(type instanceof Type.Of of)
        || of.cls().isCompiled()
        || underway.contains(type)
        || underway.size() >= DEEPEST_DERIVATION) {
      return;
    }
    underway.add(type);
    ClassSymbol cls = of.cls();
    if (cls.isAbstract() || cls.isEnum()) {
      if (line.is(Word.CASES) || forces(line.splits())) {
        SameFile.directSubclasses(cls).forEach(this::subclass);
      }
    } else if (line.is(Word.FIELDS)
        || (line.is(Word.VALUE_FIELD) && isValueClass(cls))
        || forces(line.joins())) {
      for (Type field : fieldsOf(of)) {
        if (!isPutOff(field)) {
          field(field, typeClasses(line.takes()));
        }
      }
    }
    underway.remove(underway.size() - 1);
  }

  private static List<Type> fieldsOf(Type.Of product) {
    Member constructor = product.cls().constructor();
    List<Shape.Clause> clauses = constructor.shape().clauses();
    if (clauses.isEmpty() || !(product.cls().isCase() || isValueClass(product.cls()))) {
      return List.of();
    }
    Signature signature = constructor.signature();
    return Substitution.of(signature.typeParameters(), product.arguments())
        .apply(signature.parameters().subList(0, clauses.get(0).slots().size()));
  }

  private static boolean isValueClass(ClassSymbol cls) {
    return cls.signature().parents().contains(Type.named("AnyVal"));
  }

  private void subclass(ClassSymbol cls) {
    boolean derives = line.is(Word.DERIVES_CASES);
    if (derives && cls.isAbstract()) {
      SameFile.directSubclasses(cls).forEach(this::subclass);
      return;
    }
    for (List<String> classes : typeClasses(line.takes())) {
      if (!takeFirst(classes, cls.rawType()) && derives) {
        deriveUnlessSupplied(classes, cls.rawType());
      }
    }
  }

  private void field(Type type, List<List<String>> typeClasses) {
    if (line.is(Word.RECURSIVE)
        && underway.stream().anyMatch(own -> Subtyping.sameClass(own, type))) {
      return;
    }
    for (int i = 0; i < typeClasses.size(); i++) {
      boolean opened =
          line.is(Word.OPENS_OPTION) && Subtyping.sameClass(type, Type.named("Option"));
      if (!opened && takeFirst(typeClasses.get(i), type)) {
        continue;
      }
      for (Type content : contentsOf(type)) {
        field(content, type.isNumbered("Tuple") ? typeClasses : typeClasses(line.contents()));
      }
      if (derivesFields()) {
        deriveUnlessSupplied(typeClasses.get(i), type);
      }
    }
  }

  /** The parts that the libraries' own instances for the standard containers take instances of. */
  private List<Type> contentsOf(Type type) {
    if (!(type instanceof Type.External external)) {
      return List.of();
    }
    String listed = Library.listed(external.name());
    if (line.is(Word.KEYS)) {
      return type.arguments();
    }
    if (Library.isMap(listed)) {
      return List.of(type.argument(1));
    }
    boolean container =
        Library.isCollection(listed)
            || type.isNumbered("Tuple")
            || Set.of("Option", "Either", Library.ARRAY).contains(listed);
    return container ? type.arguments() : List.of();
  }

  private boolean derivesFields() {
    return line.is(Word.DERIVES_FIELDS)
        || (!line.auto().isEmpty() && QualifiedNames.opened(context.scope()).contains(line.auto()));
  }

  /** An implicit of an unknown type may be the instance, and then nothing is derived. */
  private void deriveUnlessSupplied(List<String> classes, Type type) {
    if (type instanceof Type.Of
        && !search().hasUntypedCandidate(Type.named(classes.get(0), type))) {
      derive(type);
    }
  }

  private boolean isPutOff(Type field) {
    return line.is(Word.RECURSIVE_IF_LAZY)
        && !lowering.member.isField()
        && mentionsClassUnderway(field)
        && !forces(line.joins());
  }

  private boolean mentionsClassUnderway(Type type) {
    return underway.stream().anyMatch(own -> Subtyping.sameClass(own, type))
        || type.arguments().stream().anyMatch(this::mentionsClassUnderway);
  }

  private boolean forces(String method) {
    return owner != null
        && !method.isEmpty()
        && owner.members().named(method).stream()
            .limit(1)
            .anyMatch(member -> EagerSelection.isIn(member, line.forces()));
  }

  /** Without classes of its own, a line is about the type class that its owner derives. */
  private List<List<String>> typeClasses(List<List<String>> listed) {
    return listed.isEmpty() && !line.forces().isEmpty() ? List.of(List.of("")) : listed;
  }

  private boolean takeFirst(List<String> classes, Type type) {
    if (!type.isKnown()) {
      return false;
    }
    return classes.stream().anyMatch(cls -> take(instanceType(cls, type)));
  }

  private Type instanceType(String cls, Type argument) {
    if (!cls.isEmpty()) {
      return Type.named(cls, argument);
    }
    List<Member> joins = owner == null ? List.of() : owner.members().named(line.joins());
    return joins.isEmpty()
        ? Type.UNKNOWN
        : typeClassOf(joins.get(0)).withArguments(List.of(argument));
  }

  /** A result that is written with a parent's alias is named by that parent's type argument. */
  private static Type typeClassOf(Member join) {
    Type result = join.signature().result();
    return result instanceof Type.Of
        ? result
        : join.owner().signature().parents().stream()
            .filter(parent -> parent.arguments().size() == 1)
            .map(parent -> parent.argument(0))
            .findFirst()
            .orElse(result);
  }

  /** Whether the program has such a value. A library's instances are described by the line. */
  private boolean take(Type wanted) {
    Implicits.Found found =
        line.is(Word.METHOD) ? lowering.givens.find(wanted, context) : search().value(wanted);
    if (found == null
        || !isOfTheLibrary(found.candidate().type(), wanted)
        || isListed(found, wanted)) {
      return false;
    }
    if (found.candidate().path() instanceof Path.Select select
        && select.alternatives().contains(lowering.member)
        && !wanted.argument(0).erased().equals(found.candidate().type().argument(0).erased())) {
      // One definition spells a name in two ways only to tell two classes apart.
      return false;
    }
    if (sought.add(wanted)) {
      taken.add(lowering.givens.use(found, span, context).expr());
    }
    return true;
  }

  /** Whether a jar's implicit is a macro, or one of the instances that the line stands for. */
  private boolean isListed(Implicits.Found found, Type wanted) {
    Type argument = wanted.argument(0);
    boolean forOwnClass = argument instanceof Type.Of of && !of.cls().isCompiled();
    return found.candidate().isCompiled()
        && (forOwnClass
            || !contentsOf(argument).isEmpty()
            || (found.candidate().path() instanceof Path.Select select
                && select.alternatives().get(0).is(Member.Flag.OPAQUE)));
  }

  /** Without jars, classes are compared by their simple names, which two libraries may share. */
  private static boolean isOfTheLibrary(Type found, Type wanted) {
    return !(found instanceof Type.External one && wanted instanceof Type.External other)
        || !one.name().contains(".")
        || !other.name().contains(".")
        || other.name().startsWith(one.name().substring(0, one.name().indexOf('.') + 1));
  }

  /**
   * A macro searches when it is expanded, and by then even a given is eligible for its own sake.
   */
  private Implicits search() {
    return new Implicits(context.scope(), lowering.member).includingUser();
  }
}
