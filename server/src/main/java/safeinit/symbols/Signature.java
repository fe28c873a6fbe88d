package safeinit.symbols;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import safeinit.syntax.Definition;
import safeinit.syntax.Parameter;

/** A member's types as they are written. The parameters of all lists are in one row. */
public record Signature(List<Type.Variable> typeParameters, List<Type> parameters, Type result) {

  static Signature of(Member member) {
    Member.Source source = member.source();
    Signature written = of(member, source.tree(), source.scope(), new LocalNames());
    if (member.kind() != Member.Kind.CONSTRUCTOR) {
      return written;
    }
    List<Type.Variable> variables = member.owner().signature().typeParameters();
    return new Signature(
        variables, written.parameters(), new Type.Of(member.owner(), List.copyOf(variables)));
  }

  /** Declares the method's type parameters in {@code names} on the way. */
  public static Signature of(Member owner, Definition.Method tree, Scope outer, LocalNames names) {
    Scope scope = outer.nested(names);
    List<Type.Variable> variables = names.declare(owner, tree.typeParameters(), scope);
    List<Type> parameters = new ArrayList<>();
    for (Parameter.Clause clause : tree.clauses()) {
      for (Parameter parameter : clause.parameters()) {
        parameters.add(TypeResolver.resolve(parameter.type(), scope));
      }
    }
    return new Signature(variables, parameters, TypeResolver.resolve(tree.result(), scope));
  }

  static Signature unknown(Member member) {
    return new Signature(
        List.of(), Collections.nCopies(member.shape().arity(), Type.UNKNOWN), Type.UNKNOWN);
  }

  public Type parameter(int position) {
    return position < parameters.size() ? parameters.get(position) : Type.UNKNOWN;
  }
}
