package safeinit.symbols;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import safeinit.syntax.TypeParameter;

/** The names of a block or a parameter list, filled in by whoever reads it. */
public final class LocalNames implements Names {
  private final Map<String, LocalTerm> terms = new LinkedHashMap<>(4);
  private final Map<String, TypeSymbol> types = new HashMap<>(0);
  private final List<Path> implicits = new ArrayList<>(0);

  public LocalNames() {}

  public void add(LocalTerm term) {
    terms.put(term.name(), term);
    if (term.isImplicit()) {
      implicits.add(new Path.Local(term));
    }
  }

  Collection<LocalTerm> terms() {
    return terms.values();
  }

  public void add(TypeSymbol type) {
    types.put(type.name(), type);
  }

  /** A bound may name any of the parameters, so all are entered before one is resolved. */
  List<Type.Variable> declare(Declared<?> owner, List<TypeParameter> parameters, Scope scope) {
    if (parameters.isEmpty()) {
      return List.of();
    }
    parameters.forEach(p -> add(new Type.Variable(owner, p.name().text(), Type.UNKNOWN)));
    List<Type.Variable> variables = new ArrayList<>();
    for (TypeParameter parameter : parameters) {
      Type bound = TypeResolver.resolve(parameter.upper(), scope).erased();
      Type.Variable variable = new Type.Variable(owner, parameter.name().text(), bound);
      add(variable);
      variables.add(variable);
    }
    return variables;
  }

  @Override
  public @Nullable Path term(String name) {
    LocalTerm term = terms.get(name);
    if (term != null) {
      return new Path.Local(term);
    }
    return types.get(name) instanceof ClassSymbol cls && cls.isCase()
        ? new Path.Factory(new Path.External(""), cls)
        : null;
  }

  @Override
  public @Nullable TypeName type(String name) {
    TypeSymbol type = types.get(name);
    return type == null ? null : new TypeName(type, null);
  }

  @Override
  public List<Path> implicits() {
    return implicits;
  }
}
