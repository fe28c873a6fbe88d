package safeinit.symbols;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import safeinit.library.Library;

/** The members of a package, as code in one file sees them. */
record PackageNames(String path, SourceUnit from, boolean withHolders) implements Names {
  PackageNames(String path, SourceUnit from) {
    this(path, from, true);
  }

  @Override
  public @Nullable Path term(String name) {
    Packages.Entries entries = entries();
    ClassSymbol object = Nearness.nearest(entries.objects().get(name), from);
    ClassSymbol cls = Nearness.nearest(entries.classes().get(name), from);
    if (Library.isIntrinsic(path, name)) {
      return new Path.External(name);
    }
    // Companions share a file. A class and an object that do not are rivals.
    if (cls != null && object != null && cls.unit() != object.unit()) {
      if (Nearness.isNearer(object, cls, from)) {
        cls = null;
      } else {
        object = null;
      }
    }
    if (cls != null && cls.isCase() && object == null) {
      return new Path.Factory(new Path.Package(path), cls);
    }
    if (object != null) {
      return new Path.Global(object);
    }
    if (entries.subpackages().contains(name)) {
      return new Path.Package(Packages.qualify(path, name));
    }
    if (name.equals("package")) {
      return entries.holders().stream()
          .filter(holder -> !holder.holdsTopLevelDefinitions() && from.sees(holder.unit()))
          .<Path>map(Path.Global::new)
          .findFirst()
          .orElse(null);
    }
    Path held = inHolders(entries, holder -> holder.termInScope(name));
    return held != null || cls != null ? held : compiledTerm(name);
  }

  @Override
  public @Nullable TypeName type(String name) {
    if (Library.isIntrinsic(path, name)) {
      return new TypeName(Type.named(name), null);
    }
    Packages.Entries entries = entries();
    ClassSymbol cls = Nearness.nearest(entries.classes().get(name), from);
    if (cls != null) {
      return new TypeName(cls, null);
    }
    TypeName held = inHolders(entries, holder -> holder.type(name));
    return held != null ? held : compiledType(name);
  }

  @Override
  public List<Path> implicits() {
    List<Path> implicits = new ArrayList<>(0);
    Map<String, ClassSymbol> holders = new LinkedHashMap<>();
    for (ClassSymbol holder : entries().holders()) {
      if (from.sees(holder.unit())) {
        holders.merge(holder.name(), holder, (one, other) -> Nearness.nearer(one, other, from));
      }
    }
    compiled().holdersIn(path).forEach(holder -> holders.putIfAbsent(holder.name(), holder));
    holders.values().forEach(holder -> implicits.addAll(namesOf(holder).implicits()));
    for (ClassSymbol given : entries().givens()) {
      if (Nearness.nearest(entries().objects().get(given.name()), from) == given) {
        implicits.add(new Path.Global(given));
      }
    }
    return implicits;
  }

  /** Whether the file itself defines the name, which then wins over its imports. */
  boolean definesHere(String name) {
    Packages.Entries entries = entries();
    for (Map<String, List<ClassSymbol>> kind : List.of(entries.classes(), entries.objects())) {
      ClassSymbol cls = Nearness.nearest(kind.get(name), from);
      if (cls != null && cls.unit() == from) {
        return true;
      }
    }
    return false;
  }

  private <T> @Nullable T inHolders(Packages.Entries entries, Function<Names, @Nullable T> find) {
    T best = null;
    ClassSymbol bestHolder = null;
    for (ClassSymbol holder : withHolders ? entries.holders() : List.<ClassSymbol>of()) {
      T found = from.sees(holder.unit()) ? find.apply(namesOf(holder)) : null;
      if (found != null && (bestHolder == null || !Nearness.isNearer(bestHolder, holder, from))) {
        best = found;
        bestHolder = holder;
      }
    }
    return best;
  }

  private @Nullable Path compiledTerm(String name) {
    if (compiled().classes().has(path, name)) {
      if (CompiledSymbols.keepsItsName(path, name)) {
        return Paths.unknownMember(new Path.Package(path), name);
      }
      ClassSymbol object = compiled().topLevel(path, name, true);
      if (object != null) {
        return new Path.Global(object);
      }
    }
    return compiled().classes().hasSubpackage(path, name)
        ? new Path.Package(Packages.qualify(path, name))
        : inCompiledHolders(holder -> holder.termInScope(name));
  }

  private @Nullable TypeName compiledType(String name) {
    if (compiled().classes().has(path, name)) {
      if (CompiledSymbols.keepsItsName(path, name)) {
        return new TypeName(
            Type.named(Paths.unknownMember(new Path.Package(path), name).name()), null);
      }
      ClassSymbol cls = compiled().topLevel(path, name, false);
      if (cls != null) {
        return new TypeName(cls, null);
      }
    }
    return inCompiledHolders(holder -> holder.type(name));
  }

  private <T> @Nullable T inCompiledHolders(Function<Names, @Nullable T> find) {
    for (ClassSymbol holder : withHolders ? compiled().holdersIn(path) : List.<ClassSymbol>of()) {
      T found = find.apply(namesOf(holder));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private CompiledSymbols compiled() {
    return from.program().compiled();
  }

  private Names namesOf(ClassSymbol holder) {
    return new MemberNames(new Path.Global(holder), holder.rawType(), from);
  }

  private Packages.Entries entries() {
    return from.program().packages().of(path);
  }
}
