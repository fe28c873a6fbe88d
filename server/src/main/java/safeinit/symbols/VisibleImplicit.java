package safeinit.symbols;

/** An implicit, and the name that it has in a scope, which an import may have changed. */
record VisibleImplicit(Path path, String name) {
  static VisibleImplicit of(Path path) {
    return new VisibleImplicit(path, Paths.nameOf(path));
  }

  /**
   * False if its written type shows that it is no conversion for this goal. A type that is not
   * written is left alone, since finding it could need the very code that asks.
   */
  boolean mayConvertFor(ConversionGoal goal) {
    if (path instanceof Path.Select select
        && !select.alternatives().get(0).is(Member.Flag.INFERRED)) {
      Member member = select.alternatives().get(0);
      ImplicitCandidate candidate =
          new ImplicitCandidate(
              path, member.shape(), member.signature(), new Substitution(), member.type());
      return candidate.isConversion() && goal.mayBeMetBy(candidate.result());
    }
    return true;
  }

  /** False for a method that needs arguments to be written. */
  boolean mayBeValue() {
    return !(path instanceof Path.Select select)
        || select.alternatives().get(0).shape().explicitSlots().isEmpty();
  }

  /** False for the names that stand in for none, which the compiler makes unique. */
  boolean hasWrittenName() {
    return !name.equals("_") && !name.contains("$");
  }

  /** Whether the other path leads to this implicit, or to a set of overloads that holds it. */
  boolean isAmong(Path other) {
    return (path instanceof Path.Select own && other instanceof Path.Select select)
        ? select.alternatives().contains(own.alternatives().get(0))
        : path.equals(other);
  }
}
