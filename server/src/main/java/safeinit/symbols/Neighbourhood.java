package safeinit.symbols;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import safeinit.syntax.Definition;

/** Declares the classes and types of one package clause, class body or block. */
public final class Neighbourhood {
  private final SymbolPool pool;
  private final String packageName;
  private final @Nullable ClassSymbol owner;
  private final boolean local;
  private final Map<String, ClassSymbol> objects = new HashMap<>(4);
  private final Map<String, ClassSymbol> classes = new HashMap<>(4);

  Neighbourhood(SymbolPool pool, String packageName, @Nullable ClassSymbol owner, boolean local) {
    this.pool = pool;
    this.packageName = packageName;
    this.owner = owner;
    this.local = local;
  }

  /** For a block in the body of a member, which is being lowered. */
  public static Neighbourhood inBodyOf(Member member) {
    return new Neighbourhood(member.pool(), member.owner().packageName(), null, true);
  }

  public ClassSymbol declare(Definition.Class tree, Scope scope) {
    ClassSymbol outer =
        local ? scope.home() : owner == null || owner.isGlobalObject() ? null : owner;
    ClassSymbol.Header header =
        new ClassSymbol.Header(
            tree.name().text(),
            tree.kind(),
            tree.modifiers().keywords(),
            packageName,
            owner,
            outer,
            local);
    ClassSymbol cls =
        pool.intern(
            header,
            new ClassSymbol.Source(tree, scope),
            source -> new ClassSymbol(scope.unit(), header, source));
    cls.placeBeside(cls.isObject() ? classes : objects);
    (cls.isObject() ? objects : classes).putIfAbsent(cls.name(), cls);
    return cls;
  }

  public TypeMember declare(Definition.TypeMember tree, Scope scope) {
    TypeMember.Header header = new TypeMember.Header(tree.name().text(), owner);
    return pool.intern(
        header,
        new TypeMember.Source(tree, scope),
        source -> new TypeMember(scope.unit(), header, source));
  }
}
