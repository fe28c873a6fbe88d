package safeinit.calculus.typing;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;
import safeinit.symbols.Member;
import safeinit.syntax.Annotation;
import safeinit.syntax.Modifier;
import safeinit.syntax.Modifiers;
import safeinit.syntax.TypeTree;

/** What a name stands for: a member, a parameter, a local, or a part of the prelude. */
public final class Declaration {
  public enum Kind {
    VAL("val"),
    VAR("var"),
    LAZY("lazy val"),
    METHOD("def"),
    OBJECT("object");

    private final String keyword;

    Kind(String keyword) {
      this.keyword = keyword;
    }

    static Kind ofValue(Modifiers modifiers) {
      return modifiers.has(Modifier.LAZY) ? LAZY : modifiers.has(Modifier.VAR) ? VAR : VAL;
    }
  }

  /**
   * What the source says beside the types.
   *
   * @param span of the name; null in the prelude
   * @param type null if it is inferred
   */
  record Source(
      @Nullable Span span, Modifiers modifiers, @Nullable TypeTree type, @Nullable Member member) {
    static final Source NONE = new Source(null, Modifiers.NONE, null, null);
  }

  private final String name;
  private final Kind kind;
  private final @Nullable List<Declaration> parameters;
  private final Source source;
  private @Nullable Supplier<StaticType> inference;
  private StaticType type = StaticType.Basic.UNKNOWN;

  /** The type is worked out when it is first needed. Meanwhile it is unknown, which ends cycles. */
  Declaration(
      String name,
      Kind kind,
      @Nullable List<Declaration> parameters,
      Source source,
      Supplier<StaticType> inference) {
    this.name = name;
    this.kind = kind;
    this.parameters = parameters;
    this.source = source;
    this.inference = inference;
  }

  static Declaration of(String name, Kind kind, StaticType type) {
    return new Declaration(name, kind, null, Source.NONE, () -> type).settled();
  }

  /** A method that gives what this holds. */
  Declaration asMethod(String method, List<Declaration> taken) {
    return new Declaration(method, Kind.METHOD, taken, source, this::type).settled();
  }

  /** The prelude's declarations are shared among threads, so they must not change later. */
  private Declaration settled() {
    settle(type());
    return this;
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isField() {
    return kind == Kind.VAL || kind == Kind.VAR;
  }

  /** Whether it has a parameter list, even an empty one. */
  public boolean takesArguments() {
    return parameters != null;
  }

  public List<Declaration> parameters() {
    return parameters == null ? List.of() : parameters;
  }

  /** Of the value, or of a method's result. */
  public StaticType type() {
    Supplier<StaticType> pending = inference;
    if (pending != null) {
      inference = null;
      type = pending.get();
    }
    return type;
  }

  void settle(StaticType found) {
    inference = null;
    type = found;
  }

  public boolean isInferred() {
    return source.type() == null;
  }

  public @Nullable Span span() {
    return source.span();
  }

  public @Nullable Member member() {
    return source.member();
  }

  boolean has(Modifier modifier) {
    return source.modifiers().has(modifier);
  }

  /** As in {@code @cold def}. */
  public boolean isAnnotated(String annotation) {
    return source.modifiers().annotated(annotation);
  }

  /** As in {@code T @cold}. */
  public boolean hasTypeAnnotated(String annotation) {
    return annotationsOf(source.type()).anyMatch(annotation::equals);
  }

  private static Stream<String> annotationsOf(@Nullable TypeTree tree) {
    if (tree instanceof TypeTree.Annotated annotated) {
      return Stream.concat(
          annotationsOf(annotated.type()), annotated.annotations().stream().map(Annotation::name));
    }
    return tree instanceof TypeTree.Union union
        ? union.parts().stream().flatMap(Declaration::annotationsOf)
        : Stream.empty();
  }

  String typeText() {
    return type() + annotationsOf(source.type()).map(" @"::concat).collect(Collectors.joining());
  }

  @Override
  public String toString() {
    if (kind == Kind.OBJECT) {
      return "object " + name;
    }
    String list =
        parameters().stream()
            .map(parameter -> parameter.name + ": " + parameter.typeText())
            .collect(Collectors.joining(", ", "(", ")"));
    return kind.keyword + " " + name + (takesArguments() ? list : "") + ": " + typeText();
  }
}
