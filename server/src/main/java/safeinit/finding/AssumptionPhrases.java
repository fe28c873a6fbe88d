package safeinit.finding;

import safeinit.core.Assumption;

/** How a note says what it does not know. */
public final class AssumptionPhrases {
  private AssumptionPhrases() {}

  /** A fault's words, with what is not known of it put before the advice. */
  public static Fault.Wording qualified(Fault.Wording wording, Assumption assumption) {
    String doubt = of(assumption);
    return switch (assumption.kind()) {
      case MERGED_OBJECTS -> new Fault.Wording(wording.problem(), doubt);
      case NULL_IS_UNEXPECTED, DEFAULT_IS_UNEXPECTED, FALSE_IS_UNEXPECTED ->
          new Fault.Wording(wording.problem(), doubt + " " + wording.advice());
      default ->
          new Fault.Wording(
              wording.problem().replaceFirst("` is still ", "` may still be "),
              doubt + " " + wording.advice());
    };
  }

  /** A sentence that says what must be so for the fault to happen. */
  private static String of(Assumption assumption) {
    String name = Phrases.quoted(assumption.subject());
    String callee = assumption.subject().equals("apply") ? "the library" : name;
    return switch (assumption.kind()) {
      case ARGUMENT_RUNS_NOW ->
          "It is not known whether " + callee + " evaluates its argument now or takes it by name.";
      case FUNCTION_RUNS_NOW ->
          "It is not known whether " + callee + " calls its function now or keeps it for later.";
      case OVERLOAD -> "It is not known which overload of " + name + " is called.";
      case NAME ->
          "It is not known what "
              + name
              + " means, since a parent or an import without source may supply that name.";
      case IMPLICIT -> "It is not known whether the compiler chooses the implicit " + name + ".";
      case NOT_A_CONSTANT ->
          "It is not known whether " + name + " is a constant, which the compiler would inline.";
      case EXTRACTOR_IS_CALLED ->
          "It is not known whether "
              + name
              + " stands for a case class, whose pattern Scala 2 matches without reading it.";
      case MEMBER_IS_VALUE ->
          "It is not known whether "
              + name
              + " is a value, or a method whose receiver is read only when the function is called.";
      case LIBRARY_CALLS_BACK ->
          "It is not known whether the library takes the path that calls " + name + ".";
      case EARLIER_FAULT_IS_FIXED ->
          "That branch is taken only once "
              + name
              + ", which is read too early as well, has its value.";
      case METHOD_IS_CALLED ->
          "It is not known whether " + name + " is called here or passed on as a function.";
      case SCALA_3 ->
          "It is not known which version of Scala builds this file, and Scala 2 runs the body later.";
      case MERGED_CALLS ->
          "The initializer of "
              + name
              + " runs so much code that its calls are merged, so it is not known whether this one happens.";
      case NULL_IS_UNEXPECTED -> "It is tested for null there, so this may be intended.";
      case FALSE_IS_UNEXPECTED ->
          "It is always true later, so this may be how the override tells that it is called early.";
      case DEFAULT_IS_UNEXPECTED ->
          "Its initializer stores that same value, so this may be harmless.";
      case MERGED_OBJECTS ->
          "Mutable objects of one class are merged, which may be the only cause: if so, put them in separate regions.";
    };
  }
}
