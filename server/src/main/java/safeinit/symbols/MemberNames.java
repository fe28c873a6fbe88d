package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The members of a value, those that it exports included. */
public record MemberNames(Path owner, Type type, SourceUnit from) implements Names {
  /** Exports may lead back to where they started. */
  private static final int MOST_EXPORTS_FOLLOWED = 4;

  @Override
  public @Nullable Path term(String name) {
    return term(name, MOST_EXPORTS_FOLLOWED);
  }

  @Override
  public @Nullable Path termInScope(String name) {
    for (ClassSymbol cls : classes()) {
      if (cls.members().mayHave(name)) {
        return term(name);
      }
    }
    return null;
  }

  /** A standard class that is known by its name has the members that its jar declares. */
  private List<ClassSymbol> classes() {
    ClassSymbol behind =
        type instanceof Type.External && owner instanceof Path.Select
            ? from.program().compiled().classBehind(type)
            : null;
    return behind == null ? type.classes() : List.of(behind);
  }

  @Override
  public @Nullable TypeName type(String name) {
    return type(name, MOST_EXPORTS_FOLLOWED);
  }

  private @Nullable Path term(String name, int fuel) {
    List<ClassSymbol> classes = classes();
    List<Member> found = List.of();
    for (ClassSymbol cls : classes) {
      List<Member> own = cls.members().named(name);
      found = found.isEmpty() ? own : own.isEmpty() ? found : Desugaring.concat(found, own);
    }
    if (!found.isEmpty()) {
      return owner.select(found);
    }
    for (ClassSymbol cls : classes) {
      if (cls.members().type(name) instanceof ClassSymbol nested && nested.isCase()) {
        return new Path.Factory(owner, nested);
      }
    }
    return exported(
        name,
        fuel,
        (names, original) ->
            names instanceof MemberNames members
                ? members.term(original, fuel - 1)
                : names.term(original));
  }

  private @Nullable TypeName type(String name, int fuel) {
    for (ClassSymbol cls : type.classes()) {
      TypeSymbol found = cls.members().type(name);
      if (found != null) {
        return new TypeName(found, owner);
      }
    }
    return exported(
        name,
        fuel,
        (names, original) ->
            names instanceof MemberNames members
                ? members.type(original, fuel - 1)
                : names.type(original));
  }

  private <T> @Nullable T exported(
      String name, int fuel, BiFunction<Names, String, @Nullable T> find) {
    for (ClassSymbol cls : fuel == 0 ? List.<ClassSymbol>of() : type.classes()) {
      for (ClassSymbol exporter : cls.members().exporters()) {
        for (Imported export : exporter.exports()) {
          String original = export.original(name);
          Path source = rebase(export.qualifier(), exporter);
          T found =
              original == null
                  ? null
                  : find.apply(
                      source instanceof Path.Package named
                          ? new PackageNames(named.name(), from, false)
                          : new MemberNames(source, export.qualifier().type(), from),
                      original);
          if (found != null) {
            return found;
          }
        }
      }
    }
    return null;
  }

  /** An export's qualifier starts from the exporter's {@code this}, which here is the owner. */
  private Path rebase(Path path, ClassSymbol exporter) {
    if (path instanceof Path.Select select) {
      return new Path.Select(rebase(select.prefix(), exporter), select.alternatives());
    }
    if (path instanceof Path.This self) {
      if (self.cls() == exporter) {
        return owner;
      }
      return self.cls().isGlobalObject() ? new Path.Global(self.cls()) : new Path.External("");
    }
    return path;
  }

  @Override
  public List<Path> implicits() {
    List<Path> implicits = new ArrayList<>(0);
    for (ClassSymbol cls : classes()) {
      for (Member member : cls.members().implicits()) {
        implicits.add(owner.select(List.of(member)));
      }
    }
    return implicits;
  }
}
