package safeinit.globals;

import java.util.List;
import safeinit.core.Site;
import safeinit.finding.Step;
import safeinit.symbols.ClassSymbol;

/**
 * One object's initializer starts another.
 *
 * @param trace the path to the first place where it does
 * @param places where the object is named on the way
 */
public record Dependency(ClassSymbol target, List<Step> trace, List<Site> places) {}
