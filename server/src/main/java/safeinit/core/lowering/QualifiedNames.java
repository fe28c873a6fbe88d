package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Path;
import safeinit.symbols.Scope;
import safeinit.syntax.Term;

/**
 * The qualified names by which the library table may know a library's method, with or without its
 * jar. A method has one for each way to reach it: through its object, and through each parent.
 */
final class QualifiedNames {
  private QualifiedNames() {}

  /** Those of whatever has the method that a name or a selection stands for. */
  static Set<String> ownersOf(Term method, Scope scope) {
    Set<String> owners = new HashSet<>();
    for (String name : of(method, scope)) {
      owners.add(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    }
    return owners;
  }

  /** Those of the packages and objects that wildcard imports open. */
  static List<String> opened(Scope scope) {
    return scope.opened().stream().flatMap(path -> of(path).stream()).toList();
  }

  private static List<String> of(Term term, Scope scope) {
    if (term instanceof Term.TypeApply applied) {
      return of(applied.function(), scope);
    }
    if (term instanceof Term.Interpolation text) {
      return of(new Term.Ident(text.span(), text.interpolator().text()), scope);
    }
    if (term instanceof Term.Ident ident) {
      Path path = scope.term(ident.name());
      return path != null ? of(path) : ofUndeclared(ident.name(), scope);
    }
    if (!(term instanceof Term.Select select)) {
      return List.of();
    }
    String name = select.name().text();
    boolean hasSource =
        select.qualifier() instanceof Term.Ident ident
            && scope.term(ident.name()) instanceof Path.Global global
            && !global.object().members().named(name).stream().allMatch(Member::isCompiled);
    return hasSource ? List.of() : within(of(select.qualifier(), scope), name);
  }

  /** A name that no declaration explains is a root package, imported or inherited. */
  private static List<String> ofUndeclared(String name, Scope scope) {
    List<String> owners = new ArrayList<>(opened(scope));
    scope.enclosingClasses().forEach(cls -> owners.addAll(ofAncestors(cls)));
    List<String> names = new ArrayList<>(within(owners, name));
    names.add(name);
    return names;
  }

  static List<String> of(Path path) {
    if (path instanceof Path.External external) {
      return List.of(external.name());
    }
    if (path instanceof Path.Package named) {
      return List.of(named.name());
    }
    if (path instanceof Path.This self) {
      return ofAncestors(self.cls());
    }
    if (path instanceof Path.Global global) {
      ClassSymbol object = global.object();
      List<String> names = new ArrayList<>(ofAncestors(object));
      if (object.isCompiled()) {
        names.add(object.holdsPackageMembers() ? object.packageName() : object.qualifiedName());
      }
      return names;
    }
    return path instanceof Path.Select select
            && select.alternatives().stream().allMatch(Member::isCompiled)
        ? within(of(select.prefix()), select.alternatives().get(0).name())
        : List.of();
  }

  /**
   * A parent without a jar is named as it is written, so the imports around it may complete that.
   */
  private static List<String> ofAncestors(ClassSymbol cls) {
    List<String> written = cls.hierarchy().externalAncestors();
    List<String> names = new ArrayList<>(written);
    for (ClassSymbol ancestor :
        cls.isCompiled() || written.isEmpty() ? List.<ClassSymbol>of() : cls.linearization()) {
      List<String> opened = ancestor.source().scope().openedLibraries();
      written.forEach(name -> names.addAll(within(opened, name)));
    }
    return names;
  }

  private static List<String> within(List<String> owners, String name) {
    return owners.stream().map(owner -> owner.isEmpty() ? name : owner + "." + name).toList();
  }
}
