package safeinit.symbols;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.query.Produced;
import safeinit.source.Span;
import safeinit.syntax.Definition;

/** A field, method, constructor or member object. */
public final class Member extends Declared<Member.Source> {
  /** Every kind of member is kept in the shape of a method: a field has no parameter lists. */
  public record Source(Definition.Method tree, Scope scope) implements Declared.Source {}

  public enum Kind {
    VAL,
    VAR,
    LAZY,
    OBJECT,
    METHOD,
    CONSTRUCTOR
  }

  public enum Flag {
    ABSTRACT,
    /** A val without a written type that only repeats a capitalized name, as of an object. */
    ALIAS,
    /** A by-name class parameter. */
    BY_NAME,
    /** It is an early definition, which runs before the parents. */
    EARLY,
    EXTENSION,
    FINAL,
    GIVEN,
    IMPLICIT,
    /** Its type is not written. */
    INFERRED,
    /** It has an annotation such as {@code @Inject}, so a framework assigns it. */
    INJECTED,
    INLINE,
    /** Its written type is a literal, as in {@code val size: 20}. */
    LITERAL_TYPE,
    /** Its body is made by a macro or is native, so there is none to read. */
    OPAQUE,
    /** It is written with {@code override}. */
    OVERRIDE,
    PARAMETER,
    /** A class parameter that is neither a {@code val} nor a {@code var}. */
    PLAIN_PARAMETER,
    PRIMARY,
    PRIVATE,
    /** {@code var f: T = _}, which no initializer assigns. */
    UNSET
  }

  /** {@code objectClass} is the class of a member object. */
  record Header(
      ClassSymbol owner,
      String name,
      Kind kind,
      Set<Flag> flags,
      Shape shape,
      @Nullable ClassSymbol objectClass) {}

  private final Header header;

  Member(Header header, Produced<Source> source) {
    super(header.owner().unit(), source);
    this.header = header;
  }

  public ClassSymbol owner() {
    return header.owner();
  }

  public String name() {
    return header.name();
  }

  public Kind kind() {
    return header.kind();
  }

  public boolean is(Flag flag) {
    return header.flags().contains(flag);
  }

  public Shape shape() {
    return header.shape();
  }

  public @Nullable ClassSymbol objectClass() {
    return header.objectClass();
  }

  /** Whether construction gives it a value. */
  public boolean isField() {
    return (kind() == Kind.VAL || kind() == Kind.VAR) && !is(Flag.ABSTRACT) && !isCompiled();
  }

  /** Whether it comes from a class file. A library is trusted to assign its own fields in time. */
  public boolean isCompiled() {
    return owner().isCompiled();
  }

  public boolean isLazy() {
    return kind() == Kind.LAZY || kind() == Kind.OBJECT;
  }

  public boolean canBeOverridden() {
    return !is(Flag.PRIVATE) && !is(Flag.FINAL) && !is(Flag.INLINE) && !owner().isFinal();
  }

  public Signature signature() {
    return unit().program().signatures.of(this);
  }

  /** The type of a field or of a method's result, written or inferred. */
  public Type type() {
    ClassSymbol objectClass = objectClass();
    if (objectClass != null) {
      return objectClass.rawType();
    }
    return is(Flag.INFERRED) ? unit().program().inferredType(this) : signature().result();
  }

  /** From outside a query: where its name is. This is cheaper than {@link #source}. */
  public Span nameSpan() {
    return locate(known -> known.tree().name().span());
  }

  @Override
  public String toString() {
    return owner() + "." + name();
  }
}
