package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import safeinit.project.LanguageRule;
import safeinit.source.Span;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifier;
import safeinit.syntax.Modifiers;
import safeinit.syntax.Name;
import safeinit.syntax.Statement;
import safeinit.syntax.Template;
import safeinit.syntax.Term;

/**
 * The {@code @static} members of an object. The compiler moves them to the companion class, which
 * the JVM initializes apart from the object, at its first use. So here they become the members of a
 * global object of their own, which the written one exports:
 *
 * <pre>{@code
 * object Tables:              object Tables:
 *   @static val a = f()         object $static { val a = f() }
 *   def f() = 1                 export $static.*
 *                               def f() = 1
 * }</pre>
 */
public final class StaticMembers {
  private static final String HOLDER = "$static";

  private StaticMembers() {}

  public static boolean areHeldBy(ClassSymbol cls) {
    return cls.name().equals(HOLDER) && cls.owner() != null;
  }

  /** The object that the holder's members are written in. */
  public static ClassSymbol writtenIn(ClassSymbol holder) {
    return Objects.requireNonNull(holder.owner());
  }

  /** Null if the object has no static members. */
  public static @Nullable ClassSymbol holderIn(ClassSymbol object) {
    List<Member> found = object.members().named(HOLDER);
    return found.isEmpty() ? null : found.get(0).objectClass();
  }

  /** Whether one of the two holds the static members of the other. */
  public static boolean areOneInSource(ClassSymbol one, ClassSymbol other) {
    return (areHeldBy(one) && one.owner() == other) || (areHeldBy(other) && other.owner() == one);
  }

  /** The class's body, with any static members gathered at the place of the last one. */
  static List<Statement> bodyOf(ClassSymbol cls) {
    List<Statement> body = cls.source().tree().template().body();
    List<Statement> statics =
        cls.isGlobalObject() && !areHeldBy(cls) && !cls.isCompiled() && !cls.unit().isCalculus()
            ? body.stream().filter(StaticMembers::isStatic).toList()
            : List.of();
    // A cross-built project defines an annotation of that name for Scala 2, where it does nothing.
    if (statics.isEmpty() || !LanguageRule.STATIC_ANNOTATION.holdsInAll(cls.unit().versions())) {
      return body;
    }
    List<Statement> rest = new ArrayList<>();
    int left = statics.size();
    for (Statement statement : body) {
      if (!isStatic(statement)) {
        rest.add(statement);
      } else if (--left == 0) {
        rest.addAll(holderOf(statics));
      }
    }
    return rest;
  }

  private static boolean isStatic(Statement statement) {
    return (statement instanceof Definition.Value || statement instanceof Definition.Method)
        && ((Definition) statement).modifiers().annotated("static");
  }

  private static List<Statement> holderOf(List<Statement> statics) {
    Span at =
        ((Definition) statics.get(0))
            .modifiers().annotations().stream()
                .filter(annotation -> annotation.name().equals("static"))
                .findFirst()
                .orElseThrow()
                .span();
    List<Statement> members = statics.stream().map(StaticMembers::asMemberOfHolder).toList();
    return List.of(
        Desugaring.object(
            statics.get(0).span().through(statics.get(statics.size() - 1).span()),
            new Name(at, HOLDER),
            new Template(List.of(), List.of(), null, members)),
        new Statement.Import(
            at, true, new Term.Ident(at, HOLDER), List.of(new Statement.Selector.Wildcard())));
  }

  private static Statement asMemberOfHolder(Statement statement) {
    if (statement instanceof Definition.Value value) {
      return new Definition.Value(
          value.span(), visible(value.modifiers()), value.patterns(), value.type(), value.value());
    }
    Definition.Method method = (Definition.Method) statement;
    return new Definition.Method(
        method.span(),
        visible(method.modifiers()),
        method.name(),
        method.typeParameters(),
        method.clauses(),
        method.result(),
        method.body());
  }

  /** A private member must stay usable by the written object and its companion. */
  private static Modifiers visible(Modifiers modifiers) {
    return new Modifiers(
        modifiers.keywords().stream()
            .map(keyword -> keyword == Modifier.PRIVATE ? Modifier.PRIVATE_WITHIN : keyword)
            .collect(Collectors.toUnmodifiableSet()),
        modifiers.annotations());
  }
}
