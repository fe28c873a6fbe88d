package safeinit.core.lowering;

import java.util.List;
import java.util.Map;
import safeinit.core.Body;
import safeinit.core.Code;
import safeinit.core.Expr;
import safeinit.core.Site;
import safeinit.project.LanguageRule;
import safeinit.symbols.Member;
import safeinit.symbols.Type;

/**
 * All that lowering a member finds: its body, its type, and where its sites were when the member
 * started at {@code origin}.
 */
record Lowered(
    Body body, Type type, int origin, SitePlaces places, Map<Site, LanguageRule> versionDependent) {
  /** What a member whose type depends on itself looks like meanwhile. */
  static Lowered pending(Member member) {
    // Not a bare unknown value, which could pass for a library's constant.
    Expr value = new Expr.Block(List.of(Expr.UNKNOWN));
    Code code = new Code(Site.nameOf(member), "", null, List.of(), value, null);
    return new Lowered(
        new Body(Map.of(0, code), Body.Opening.NONE, List.of(), List.of()),
        Type.UNKNOWN,
        0,
        SitePlaces.NONE,
        Map.of());
  }
}
