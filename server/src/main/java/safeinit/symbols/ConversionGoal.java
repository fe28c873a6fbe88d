package safeinit.symbols;

/** What the result of an implicit conversion must be good for. */
sealed interface ConversionGoal {
  /**
   * Whether a conversion with this result may serve somewhere, which its type alone can rule out.
   */
  boolean mayBeMetBy(Type result);

  /** It must have a member of this name. */
  record HasMember(String name) implements ConversionGoal {
    @Override
    public boolean mayBeMetBy(Type result) {
      // Asking the member table would leave an entry for each of hundreds of classes that lack the
      // name.
      for (ClassSymbol cls : result.classes()) {
        if (cls.members().mayHave(name)) {
          return true;
        }
      }
      return false;
    }
  }

  /** It must be an instance of this class. */
  record Conforms(Type erased) implements ConversionGoal {
    @Override
    public boolean mayBeMetBy(Type result) {
      return Subtyping.baseType(result, erased).isKnown();
    }
  }
}
