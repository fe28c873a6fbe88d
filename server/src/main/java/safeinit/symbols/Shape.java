package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;
import safeinit.syntax.Modifier;
import safeinit.syntax.Parameter;
import safeinit.syntax.TypeTree;

/** The parameter lists of a method, without their types. */
public record Shape(List<Clause> clauses) {
  public static final Shape NONE = new Shape(List.of());

  public record Clause(List<Slot> slots, boolean contextual) {}

  /** {@code position} counts through all the lists. */
  public record Slot(
      String name, int position, boolean byName, boolean repeated, boolean hasDefault) {}

  public static Shape of(List<Parameter.Clause> written) {
    if (written.isEmpty()) {
      return NONE;
    }
    List<Clause> clauses = new ArrayList<>(written.size());
    int position = 0;
    for (Parameter.Clause clause : written) {
      List<Slot> slots = new ArrayList<>(clause.parameters().size());
      for (Parameter parameter : clause.parameters()) {
        slots.add(
            new Slot(
                parameter.name().text(),
                position++,
                parameter.type() instanceof TypeTree.ByName
                    || parameter.modifiers().has(Modifier.INLINE),
                parameter.type() instanceof TypeTree.Repeated,
                parameter.defaultValue() != null));
      }
      clauses.add(new Clause(List.copyOf(slots), clause.contextual()));
    }
    return new Shape(List.copyOf(clauses));
  }

  public int arity() {
    int arity = 0;
    for (Clause clause : clauses) {
      arity += clause.slots().size();
    }
    return arity;
  }

  public List<Slot> slots() {
    if (clauses.size() <= 1) {
      return clauses.isEmpty() ? List.of() : clauses.get(0).slots();
    }
    List<Slot> slots = new ArrayList<>();
    for (Clause clause : clauses) {
      slots.addAll(clause.slots());
    }
    return slots;
  }

  /** The parameters that a caller has to write. */
  public List<Slot> explicitSlots() {
    List<Slot> slots = List.of();
    for (int i = 0; i < clauses.size(); i++) {
      Clause clause = clauses.get(i);
      if (!clause.contextual()) {
        slots = slots.isEmpty() ? clause.slots() : Desugaring.concat(slots, clause.slots());
      }
    }
    return slots;
  }
}
