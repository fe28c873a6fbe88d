package safeinit.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.syntax.TypeParameter;

/** The type parameters of a class, looked up late so that indexing resolves nothing. */
record TypeParameterNames(ClassSymbol cls, List<String> written) implements Names {
  static Names of(ClassSymbol cls, List<TypeParameter> parameters) {
    return new TypeParameterNames(
        cls, parameters.stream().map(parameter -> parameter.name().text()).toList());
  }

  @Override
  public @Nullable Path term(String name) {
    return null;
  }

  @Override
  public @Nullable TypeName type(String name) {
    for (int i = 0; i < written.size(); i++) {
      if (written.get(i).equals(name)) {
        List<Type.Variable> variables = cls.signature().typeParameters();
        return new TypeName(
            i < variables.size() ? variables.get(i) : new Type.Variable(cls, name, Type.UNKNOWN),
            null);
      }
    }
    return null;
  }

  @Override
  public List<Path> implicits() {
    return List.of();
  }
}
