package safeinit.symbols;

/** What the name of a type can stand for. */
public sealed interface TypeSymbol permits ClassSymbol, TypeMember, Type.Variable, Type.External {
  String name();
}
