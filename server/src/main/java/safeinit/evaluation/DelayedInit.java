package safeinit.evaluation;

import java.util.stream.Stream;
import safeinit.project.LanguageRule;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Type;

/** Recognizes the classes whose bodies Scala 2 does not run in their constructors. */
public final class DelayedInit {
  private DelayedInit() {}

  /** In a file that is cross-built, the version that runs the body at once has the more faults. */
  static boolean delaysBodyOf(ClassSymbol cls) {
    return isExtendedBy(cls) && LanguageRule.DELAYED_INIT.holdsInAll(cls.unit().versions());
  }

  public static boolean isExtendedBy(ClassSymbol cls) {
    return isApp(cls) || inherits(cls, "DelayedInit");
  }

  public static boolean isApp(ClassSymbol cls) {
    return inherits(cls, "App");
  }

  /**
   * Libraries have traits named {@code App} too, which a wildcard import may bring. Their
   * subclasses put the program in a method, and not in the body.
   */
  public static boolean isKnownApp(ClassSymbol cls) {
    return isApp(cls)
        && (Stream.of("run", "main")
                .flatMap(name -> cls.members().named(name).stream())
                .allMatch(Member::isCompiled)
            || cls.linearization().stream()
                .allMatch(each -> each.source().scope().openedLibraries().isEmpty()));
  }

  /**
   * Whether, in one of its file's versions, only an {@code App}'s {@code main} assigns this field.
   */
  public static boolean isLeftForMain(Member field) {
    return field.isField()
        && !field.is(Member.Flag.UNSET)
        && !field.is(Member.Flag.PARAMETER)
        && !field.is(Member.Flag.EARLY)
        && !field.owner().isTrait()
        && isApp(field.owner())
        && LanguageRule.DELAYED_INIT.holdsInAny(field.unit().versions());
  }

  private static boolean inherits(ClassSymbol cls, String name) {
    for (Type ancestor : cls.hierarchy().ancestors()) {
      if (ancestor instanceof Type.Of of
          ? of.cls().name().equals(name) && of.cls().packageName().equals("scala")
          : ancestor instanceof Type.External external && external.name().equals(name)) {
        return true;
      }
    }
    return false;
  }
}
