package safeinit.library;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A {@code macro} line of the library table: which values of the program a macro, or a method with
 * implicit parameters, evaluates before it returns.
 *
 * @param owners the qualified names of the objects, packages or parents that have the method
 * @param makes the class of the result, or empty
 * @param takes the type classes whose instances it takes. It takes one from each inner list: that
 *     of the first class which has one
 * @param contents the same for what a field contains, such as the elements of a list
 * @param needs the classes of other implicit values that it takes, such as a configuration
 * @param auto an object whose wildcard import turns {@link Word#DERIVES_FIELDS} on, or empty
 * @param forces the member by which the program's own {@code joins} and {@code splits} methods take
 *     an instance, or empty
 * @param joins the program's method that is given the fields of a case class, or empty
 * @param splits the one that is given the cases of a sealed class, or empty
 */
public record Macro(
    Set<String> owners,
    Set<Word> words,
    String makes,
    List<List<String>> takes,
    List<List<String>> contents,
    List<String> needs,
    String auto,
    String forces,
    String joins,
    String splits) {

  public enum Word {
    /** The line holds only for this version of Scala. */
    SCALA2,
    SCALA3,
    /** It takes the instance for its type argument itself. */
    OWN,
    /** It takes an instance for each field of a case class. */
    FIELDS,
    /** The same, but only of a value class. */
    VALUE_FIELD,
    /** It takes an instance for each direct subclass of a sealed class. */
    CASES,
    /** It takes an instance for each parameter of its last argument, a function. */
    PARAMETERS,
    /** It takes an instance for each part of what its last argument returns. */
    RESULTS,
    /** A subclass without an instance is derived in place. */
    DERIVES_CASES,
    /** So is a case class in a field. */
    DERIVES_FIELDS,
    /** It needs no instance for the class itself. */
    RECURSIVE,
    /** In a lazy val, it puts off the fields whose types mention the class itself. */
    RECURSIVE_IF_LAZY,
    /** For an {@code Option} it takes the instance of the content, and looks for no other. */
    OPENS_OPTION,
    /** It takes an instance for the keys of a map, as for the values. */
    KEYS,
    /** It is an ordinary method, so a given that calls it finds itself only as in other code. */
    METHOD,
    /**
     * The line names a type class and no method: under a wildcard import of the owner, the compiler
     * derives the instances of it that the program lacks.
     */
    SUPPLIES,
    /**
     * It calls a constructor, or its argument, with the values in scope that have fitting types.
     */
    WIRES,
    /** With {@link #WIRES}: what is not in scope is constructed in the same way. */
    WIRES_MISSING,
    /** With {@link #WIRES}: the member that is being defined counts as in scope. */
    WIRES_ITSELF,
    /** It gives all the values in scope that have a type. */
    GATHERS,
    /**
     * It gives the objects inside the object that calls it, as far as they are of its entry type.
     */
    LISTS_OBJECTS,
    /** With {@link #LISTS_OBJECTS}: those anywhere in the file. */
    WHOLE_FILE
  }

  public boolean is(Word word) {
    return words.contains(word);
  }

  /** What {@code derives=} says on a line about methods. */
  public static Macro of(Behaviour deriver) {
    Set<Word> words = EnumSet.of(Word.FIELDS, Word.KEYS);
    if (deriver.is(Behaviour.Trait.RECURSIVE)) {
      words.add(Word.RECURSIVE);
    }
    if (deriver.is(Behaviour.Trait.LAZY_IN_SCALA3)) {
      words.add(Word.SCALA2);
    }
    List<List<String>> takes = List.of(List.of(deriver.derives()));
    return new Macro(Set.of(), words, deriver.type(), takes, takes, List.of(), "", "", "", "");
  }

  static Macro parse(Set<String> owners, List<String> written) {
    Set<Word> words = EnumSet.noneOf(Word.class);
    Map<String, String> settings = new TreeMap<>();
    for (String word : written) {
      int equals = word.indexOf('=');
      if (equals < 0) {
        words.add(Behaviour.constant(Word.class, "word", word));
      } else {
        settings.put(word.substring(0, equals), word.substring(equals + 1));
      }
    }
    List<List<String>> takes = choices(take(settings, "takes"));
    Macro macro =
        new Macro(
            owners,
            words,
            take(settings, "makes"),
            takes,
            settings.containsKey("contents") ? choices(take(settings, "contents")) : takes,
            split(take(settings, "needs"), ","),
            take(settings, "auto"),
            take(settings, "forces"),
            take(settings, "joins"),
            take(settings, "splits"));
    LibraryTable.require(
        settings.isEmpty(),
        "unknown setting \""
            + settings.keySet().stream().findFirst().orElse("")
            + "\"; the settings of a macro are makes, takes, contents, needs, auto, forces, joins, splits");
    macro.requireAgreement();
    return macro;
  }

  private void requireAgreement() {
    boolean takesInstances =
        Stream.of(
                Word.OWN, Word.FIELDS, Word.VALUE_FIELD, Word.CASES, Word.PARAMETERS, Word.RESULTS)
            .anyMatch(this::is);
    LibraryTable.require(
        takes.isEmpty() || takesInstances,
        "takes= needs own, fields, value-field, cases, parameters or results");
    LibraryTable.require(
        !is(Word.SCALA2) || !is(Word.SCALA3), "scala2 and scala3 exclude each other");
    LibraryTable.require(
        forces.isEmpty() == (joins.isEmpty() && splits.isEmpty()),
        "forces= goes with joins= or splits=");
  }

  private static String take(Map<String, String> settings, String name) {
    return Objects.requireNonNullElse(settings.remove(name), "");
  }

  private static List<List<String>> choices(String text) {
    return split(text, ",").stream().map(choice -> split(choice, "\\|")).toList();
  }

  private static List<String> split(String text, String separator) {
    return text.isEmpty() ? List.of() : List.of(text.split(separator, -1));
  }
}
