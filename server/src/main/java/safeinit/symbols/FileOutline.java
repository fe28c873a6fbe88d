package safeinit.symbols;

/** What a file adds to packages. */
record FileOutline(Set<String> packages, List<ClassSymbol> classes) {}
