package safeinit.generated;

/** A parameter of a method or a constructor. */
record Parameter(String name, Type type, Passing passing, boolean hasDefault) {
  enum Passing {
    BY_VALUE,
    BY_NAME,
    /** A constructor's {@code val}. */
    FIELD,
    /** A constructor's {@code override val}. */
    OVERRIDING_FIELD
  }

  /** As the code that can see it uses it. */
  Member asMember() {
    Member member = new Member(name, Member.Kind.VAL, type, 0);
    return switch (passing) {
      case BY_VALUE, BY_NAME -> member.with(Member.Modifier.PRIVATE);
      case FIELD -> member;
      case OVERRIDING_FIELD -> member.with(Member.Modifier.OVERRIDE);
    };
  }
}
