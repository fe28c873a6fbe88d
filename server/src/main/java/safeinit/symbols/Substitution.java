package safeinit.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Types for type variables, as given or as learnt from the arguments of a call. */
public final class Substitution {
  /** Most methods have no type variables, so the map is made with the first. */
  private Map<Type.Variable, Type> bindings = Map.of();

  /** A variable without an argument stands for an unknown type until it is learnt. */
  public static Substitution of(List<Type.Variable> variables, List<Type> arguments) {
    return new Substitution().and(variables, arguments);
  }

  public Substitution and(List<Type.Variable> variables, List<Type> arguments) {
    if (bindings.isEmpty() && !variables.isEmpty()) {
      bindings = new HashMap<>(4);
    }
    for (int i = 0; i < variables.size(); i++) {
      bindings.put(variables.get(i), i < arguments.size() ? arguments.get(i) : Type.UNKNOWN);
    }
    return this;
  }

  /** What the type parameters of an ancestor are for a receiver of this type. */
  public static Substitution seenFrom(Type receiver, ClassSymbol ancestor) {
    List<Type.Variable> variables = ancestor.signature().typeParameters();
    if (variables.isEmpty()) {
      return new Substitution();
    }
    return of(variables, Subtyping.baseType(receiver, ancestor.rawType()).arguments());
  }

  public Type apply(Type type) {
    if (bindings.isEmpty()) {
      return type;
    }
    if (type instanceof Type.Variable variable) {
      return bindings.getOrDefault(variable, variable);
    }
    if (type instanceof Type.Intersection both) {
      return new Type.Intersection(apply(both.parts()));
    }
    return type.arguments().isEmpty() ? type : type.withArguments(apply(type.arguments()));
  }

  public List<Type> apply(List<? extends Type> types) {
    List<Type> applied = new ArrayList<>(types.size());
    for (Type type : types) {
      applied.add(apply(type));
    }
    return applied;
  }

  /** Binds the open variables of {@code formal} so that {@code actual} fits it. */
  public void learn(Type formal, Type actual) {
    if (formal instanceof Type.Variable variable) {
      Type bound = bindings.get(variable);
      // A wildcard stands for one type that is not known, and not for any type at all.
      if (bound != null
          && !bound.isKnown()
          && !Subtyping.isBottom(actual)
          && !actual.equals(Type.WILDCARD)) {
        bindings.put(variable, actual);
      }
    } else if (!formal.arguments().isEmpty() && !bindings.isEmpty()) {
      Type base = Subtyping.baseType(actual, formal);
      if (!base.isKnown() && formal instanceof Type.External && actual instanceof Type.External) {
        base = actual; // Library classes inherit unseen, and mostly pass their arguments on.
      }
      if (base.arguments().size() == formal.arguments().size()) {
        for (int i = 0; i < formal.arguments().size(); i++) {
          learn(formal.argument(i), base.argument(i));
        }
      }
    }
  }

  /** Binds the open variables of a method's result from the type that is wanted of it. */
  public void learnFromExpected(Type result, Type expected) {
    Type base = Subtyping.baseType(result, expected);
    learn(base.isKnown() ? base : result, expected);
  }
}
