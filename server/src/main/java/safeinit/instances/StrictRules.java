package safeinit.instances;

import java.util.List;
import java.util.Set;
import safeinit.evaluation.Domain;
import safeinit.evaluation.LibraryCall;
import safeinit.evaluation.Values;
import safeinit.library.Behaviour;
import safeinit.symbols.Member;
import safeinit.symbols.Shape;
import safeinit.symbols.Signature;
import safeinit.symbols.Type;

/** The papers' discipline, with the exceptions that the Scala compiler makes to it. */
final class StrictRules {
  private static final Set<String> ALWAYS_SAFE = Set.of("eq", "ne", "isInstanceOf", "nn");
  private static final Set<String> OBJECT_METHODS = Set.of("==", "!=", "##");

  private StrictRules() {}

  /** Whether the method may be called even on a cold value. */
  static boolean isAlwaysSafe(String method) {
    return ALWAYS_SAFE.contains(method);
  }

  /** The paper's {@code widen}: an argument of a constructor is hot or cold. */
  static Values<Value> widen(Values<Value> argument) {
    Values<Value> origin =
        argument
            .filter(value -> !value.isHot())
            .flatMap(
                value ->
                    value instanceof Value.Cold cold && !cold.origin().isEmpty()
                        ? cold.origin()
                        : Values.of(value));
    if (origin.isEmpty()) {
      return Value.HOT;
    }
    Values<Value> kept = Heights.cut(origin, 2);
    return Values.of(kept.contains(Heights.COLD) ? Heights.COLD : new Value.Cold(kept));
  }

  /** A static method cannot look into an argument whose type it knows nothing about. */
  static boolean isParametric(Member method, int position) {
    Signature signature = method.signature();
    Type type = signature.parameter(position);
    if (!method.owner().isGlobalObject() || position >= method.shape().arity()) {
      return false;
    }
    Shape.Slot slot = method.shape().slots().get(position);
    if (slot.byName()
        || !((slot.repeated() ? type.argument(0) : type) instanceof Type.Variable variable)
        || !signature.typeParameters().contains(variable)
        || variable.bound().isKnown()) {
      return false;
    }
    for (int other = 0; other < signature.parameters().size(); other++) {
      if (other != position && mentions(signature.parameter(other), variable)) {
        return false;
      }
    }
    return true;
  }

  private static boolean mentions(Type type, Type.Variable variable) {
    List<Type> parts = type instanceof Type.Intersection both ? both.parts() : type.arguments();
    return type.equals(variable) || parts.stream().anyMatch(part -> mentions(part, variable));
  }

  static Values<Value> library(LibraryCall<Value> call, Domain<Value> domain) {
    if (call.is(Behaviour.Trait.PARAMETRIC)) {
      return widen(Values.joinAll(call.arguments()));
    }
    if (!OBJECT_METHODS.contains(call.name()) || Value.areHot(call.self())) {
      LibraryCall.escape(call, domain);
    }
    return Value.HOT;
  }
}
