package safeinit.symbols;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.classfile.model.BinaryClass;
import safeinit.query.Produced;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifier;
import safeinit.syntax.Statement;

/** A class, trait, enum or object. */
public final class ClassSymbol extends Declared<ClassSymbol.Source> implements TypeSymbol {
  public record Source(Definition.Class tree, Scope scope) implements Declared.Source {
    /** The companion of an enum also holds the enum's cases, which are written elsewhere. */
    @Override
    public boolean isInOnePiece() {
      List<Statement> body = tree.template().body();
      return body.isEmpty() || tree.span().encloses(body.get(0).span());
    }
  }

  /**
   * What makes a class the same one after an edit.
   *
   * @param owner the class that this is a member of; null in a package or a block
   * @param outer the class whose {@code this} an instance keeps; null if there is none to keep
   */
  public record Header(
      String name,
      Definition.Class.Kind kind,
      Set<Modifier> modifiers,
      String packageName,
      @Nullable ClassSymbol owner,
      @Nullable ClassSymbol outer,
      boolean local) {
    boolean isObject() {
      return kind == Definition.Class.Kind.OBJECT || kind == Definition.Class.Kind.PACKAGE_OBJECT;
    }
  }

  public static final String ANONYMOUS = "$anon";
  static final String FILE_SUFFIX = "$package";

  private final Header header;

  /** Apart from the source, since a companion can come or go while this class only moves. */
  private final Produced<Map<String, ClassSymbol>> neighbours;

  private volatile @Nullable MemberTable members;

  ClassSymbol(SourceUnit unit, Header header, Produced<Source> source) {
    super(unit, source);
    this.header = header;
    this.neighbours = new Produced<>(unit.program().engine(), Map.of());
  }

  @Override
  public String name() {
    return header.name();
  }

  public String packageName() {
    return header.packageName();
  }

  public String qualifiedName() {
    ClassSymbol owner = header.owner();
    return Packages.qualify(
        owner == null || owner.holdsPackageMembers() ? packageName() : owner.qualifiedName(),
        name());
  }

  public @Nullable ClassSymbol owner() {
    return header.owner();
  }

  public @Nullable ClassSymbol outer() {
    return header.outer();
  }

  public boolean isLocal() {
    return header.local();
  }

  public boolean isAnonymous() {
    return name().equals(ANONYMOUS);
  }

  /** Whether it exists once in the program, and not once for each instance or call. */
  public boolean isStatic() {
    return !isLocal() && outer() == null;
  }

  public boolean isObject() {
    return header.isObject();
  }

  public boolean isGlobalObject() {
    return isObject() && isStatic();
  }

  public boolean holdsPackageMembers() {
    return header.kind() == Definition.Class.Kind.PACKAGE_OBJECT
        || (isCompiled() && owner() == null && BinaryClass.holdsPackageMembers(name()));
  }

  /** Whether it comes from a class file, so that it has declarations but no bodies. */
  public boolean isCompiled() {
    return unit().compiled() != null;
  }

  public boolean holdsTopLevelDefinitions() {
    return name().endsWith(FILE_SUFFIX);
  }

  public boolean isTrait() {
    return header.kind() == Definition.Class.Kind.TRAIT;
  }

  public boolean isEnum() {
    return header.kind() == Definition.Class.Kind.ENUM;
  }

  public boolean isCase() {
    return header.modifiers().contains(Modifier.CASE);
  }

  public boolean isAbstract() {
    return isTrait() || header.modifiers().contains(Modifier.ABSTRACT);
  }

  public boolean isFinal() {
    return isObject() || isAnonymous() || header.modifiers().contains(Modifier.FINAL);
  }

  public boolean isImplicit() {
    return header.modifiers().contains(Modifier.IMPLICIT);
  }

  boolean isGiven() {
    return header.modifiers().contains(Modifier.GIVEN);
  }

  public Declarations declarations() {
    return unit().program().declarations.of(this);
  }

  /** The primary one is first. Unlike the declarations, these stay equal when a member is added. */
  public List<Member> constructors() {
    return unit().program().constructors.of(this);
  }

  public Member constructor() {
    return constructors().get(0);
  }

  public @Nullable ClassSymbol companion() {
    return unit().program().companions.of(this).orElse(null);
  }

  public ClassSignature signature() {
    return unit().program().classSignatures.of(this);
  }

  public Hierarchy hierarchy() {
    return unit().program().hierarchies.of(this);
  }

  /** This class, then its ancestors that have source, in the order that overriding follows. */
  public List<ClassSymbol> linearization() {
    return hierarchy().linearization();
  }

  /** The same, with the compiled ancestors in their places. */
  public List<ClassSymbol> fullLinearization() {
    return hierarchy().fullLinearization();
  }

  public boolean derivesFrom(ClassSymbol ancestor) {
    return this == ancestor || fullLinearization().contains(ancestor);
  }

  /** Own and inherited. */
  public MemberTable members() {
    MemberTable known = members;
    return known != null ? known : makeMembers();
  }

  private synchronized MemberTable makeMembers() {
    MemberTable table = members == null ? new MemberTable(this) : members;
    members = table;
    return table;
  }

  /** With unknown type arguments. */
  public Type.Of rawType() {
    return new Type.Of(this, List.of());
  }

  /** The type of {@code this} inside the class. */
  public Type selfType() {
    return unit().program().selfTypes.of(this);
  }

  /** For the query that declares it, which may still add to the map. */
  void placeBeside(Map<String, ClassSymbol> possibleCompanions) {
    neighbours.set(possibleCompanions);
  }

  Optional<ClassSymbol> findCompanion() {
    return Optional.ofNullable(neighbours.get().get(name()));
  }

  List<Imported> exports() {
    return declarations().exports() ? unit().program().exports.of(this) : List.of();
  }

  @Override
  public String toString() {
    return qualifiedName();
  }
}
