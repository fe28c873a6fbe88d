package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;
import safeinit.syntax.Definition;
import safeinit.syntax.Template;

/** A class's type parameters, and its parents in the order they are written. */
public record ClassSignature(List<Type.Variable> typeParameters, List<Type> parents) {
  static final ClassSignature EMPTY = new ClassSignature(List.of(), List.of());

  static ClassSignature of(ClassSymbol cls) {
    Definition.Class tree = cls.source().tree();
    LocalNames names = new LocalNames();
    Scope scope = cls.source().scope().nested(names);
    List<Type.Variable> variables = names.declare(cls, tree.typeParameters(), scope);
    List<Type> parents = new ArrayList<>();
    for (Template.Parent parent : tree.template().parents()) {
      parents.add(TypeResolver.resolve(parent.type(), scope));
    }
    return new ClassSignature(variables, parents);
  }

  static Type selfType(ClassSymbol cls) {
    List<Type.Variable> variables = cls.signature().typeParameters();
    Type own = new Type.Of(cls, List.copyOf(variables));
    Template.Self self = cls.source().tree().template().self();
    if (self == null || self.type() == null) {
      return own;
    }
    LocalNames names = new LocalNames();
    variables.forEach(names::add);
    Type declared = TypeResolver.resolve(self.type(), cls.source().scope().nested(names));
    return new Type.Intersection(List.of(own, declared));
  }
}
