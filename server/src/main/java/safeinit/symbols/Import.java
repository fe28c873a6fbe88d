package safeinit.symbols;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.classfile.model.BinaryClass;
import safeinit.classfile.model.BinaryModifiers;
import safeinit.query.Query;
import safeinit.syntax.Shift;
import safeinit.syntax.Statement;

/** An import clause in its scope. Its qualifier is resolved when a name might come from it. */
final class Import {
  private final SourceUnit unit;
  private final Query<Imported> resolved;
  private final Set<String> aliases = new HashSet<>(2);
  private final boolean open;
  private final Statement.Import clause;
  private final Scope scope;

  Import(Statement.Import clause, Scope scope) {
    unit = scope.unit();
    resolved =
        new Query<>(
            unit.program().engine(), () -> Imported.resolve(clause, scope), () -> Imported.NOTHING);
    boolean anyUnnamed = false;
    for (Statement.Selector selector : clause.selectors()) {
      if (selector instanceof Statement.Selector.Named named) {
        aliases.add(named.alias());
      } else {
        anyUnnamed = true;
      }
    }
    open = anyUnnamed;
    this.clause = clause;
    this.scope = scope;
  }

  boolean readsLike(Import other) {
    return Shift.leads(other.clause, clause, clause.span().start() - other.clause.span().start());
  }

  @Nullable Path term(String name, boolean explicit) {
    String original = original(name, explicit);
    if (original == null) {
      return null;
    }
    Path found = names().termInScope(original);
    if (found != null && !isImportable(found)) {
      found = null;
    }
    return found == null && explicit && names().type(original) == null
        ? Paths.unknownMember(resolved.get().qualifier(), original)
        : found;
  }

  @Nullable TypeName type(String name, boolean explicit) {
    String original = original(name, explicit);
    if (original == null) {
      return null;
    }
    TypeName found = names().type(original);
    return found == null && explicit && names().term(original) == null
        ? new TypeName(
            Type.named(Paths.unknownMember(resolved.get().qualifier(), original).name()), null)
        : found;
  }

  List<VisibleImplicit> implicits() {
    Imported imported = resolved.get();
    List<VisibleImplicit> found = new ArrayList<>(0);
    for (Path candidate : names().implicits()) {
      String name = Paths.nameOf(candidate);
      if (!isImportable(candidate)) {
        continue;
      }
      imported
          .aliases()
          .forEach(
              (alias, original) -> {
                if (original.equals(name)) {
                  found.add(new VisibleImplicit(candidate, alias));
                }
              });
      // A plain wildcard leaves the givens out.
      boolean covered = imported.givens() || (imported.wildcard() && !isGiven(candidate));
      if (covered && !imported.listed().contains(name)) {
        found.add(new VisibleImplicit(candidate, name));
      }
    }
    return found;
  }

  private static boolean isGiven(Path path) {
    return path instanceof Path.Select select
        ? select.alternatives().get(0).is(Member.Flag.GIVEN)
        : path instanceof Path.Global global && global.object().isGiven();
  }

  /** A class parameter that is no {@code val} is a member of nothing but {@code this}. */
  private boolean isImportable(Path path) {
    if (path instanceof Path.Global global
        && global.object().compiledDefinition() instanceof BinaryClass compiled) {
      return compiled.modifiers().access() != BinaryModifiers.Access.PRIVATE
          || isInPackage(compiled.modifiers().within());
    }
    return !(path instanceof Path.Select select)
        || select.alternatives().stream()
            .anyMatch(
                member ->
                    scope.canAccess(member)
                        && (!member.is(Member.Flag.PLAIN_PARAMETER)
                            || select.prefix() instanceof Path.This));
  }

  private boolean isInPackage(String simpleName) {
    return unit.topLevel().stream()
        .anyMatch(cls -> ("." + cls.packageName() + ".").contains("." + simpleName + "."));
  }

  /** The library package or object that this import opens, if it opens one. */
  @Nullable String openedLibrary() {
    return open && resolved.get().qualifier() instanceof Path.External external
        ? external.name()
        : null;
  }

  /** What this import opens, if it has a wildcard. */
  @Nullable Path opened() {
    return open ? resolved.get().qualifier() : null;
  }

  private @Nullable String original(String name, boolean explicit) {
    return explicit == aliases.contains(name) && (explicit || open)
        ? resolved.get().original(name)
        : null;
  }

  private Names names() {
    return Names.of(resolved.get().qualifier(), unit);
  }
}
