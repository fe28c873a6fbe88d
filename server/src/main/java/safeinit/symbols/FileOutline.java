package safeinit.symbols;

import java.util.List;
import java.util.Set;

/** What a file adds to packages. */
record FileOutline(Set<String> packages, List<ClassSymbol> classes) {}
