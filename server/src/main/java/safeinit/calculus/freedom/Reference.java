package safeinit.calculus.freedom;

import safeinit.calculus.typing.Declaration;

/** What the model adds to a class in a type: the {@code k} and the {@code n} of C<sup>k</sup>n. */
record Reference(State state, boolean nullable) {
  static final Reference COMMITTED = new Reference(State.COMMITTED, false);
  static final Reference NULL = new Reference(State.ANY, true);

  static Reference of(Declaration declaration) {
    return new Reference(State.ofType(declaration), declaration.type().isNullable());
  }

  /** TFLD, before any dataflow: the result of reading the field of an object in this state. */
  static Reference read(Declaration field, State owner) {
    return owner.isCommitted()
        ? new Reference(State.COMMITTED, field.type().isNullable())
        : new Reference(State.ofField(field), true);
  }

  boolean conformsTo(Reference other) {
    return state.conformsTo(other.state) && (!nullable || other.nullable);
  }

  Reference join(Reference other) {
    return new Reference(state.join(other.state), nullable || other.nullable);
  }

  Reference nonNull() {
    return new Reference(state, false);
  }

  @Override
  public String toString() {
    return state + (nullable ? " or null" : " and non-null");
  }
}
