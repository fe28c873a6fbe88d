package safeinit.globals;

/**
 * One object's initializer starts another.
 *
 * @param trace the path to the first place where it does
 * @param places where the object is named on the way
 */
public record Dependency(ClassSymbol target, List<Step> trace, List<Site> places) {}
