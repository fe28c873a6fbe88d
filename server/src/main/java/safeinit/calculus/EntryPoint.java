package safeinit.calculus;

import java.util.ArrayList;
import java.util.List;
import safeinit.calculus.typing.Declaration;
import safeinit.calculus.typing.StaticType;
import safeinit.calculus.typing.Typing;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Finds the method that a run calls. */
public final class EntryPoint {
  private static final StaticType ARGUMENTS = new StaticType.Array(StaticType.Basic.STRING);

  private EntryPoint() {}

  /** That of {@code object Main}; else all that there are, of which a run needs just one. */
  public static List<Member> candidates(Typing typing) {
    List<Member> found = new ArrayList<>();
    for (ClassSymbol cls : typing.classes()) {
      if (cls.isStatic() && !cls.isAbstract() && cls.declarations().parameters().isEmpty()) {
        cls.declarations().named("main").stream()
            .filter(member -> isMain(typing.of(member)))
            .forEach(found::add);
      }
    }
    List<Member> inMain =
        found.stream()
            .filter(main -> main.owner().isObject() && main.owner().qualifiedName().equals("Main"))
            .toList();
    return inMain.isEmpty() ? found : inMain;
  }

  private static boolean isMain(Declaration method) {
    List<StaticType> taken = method.parameters().stream().map(Declaration::type).toList();
    return method.kind() == Declaration.Kind.METHOD
        && (taken.isEmpty() || taken.equals(List.of(ARGUMENTS)));
  }
}
