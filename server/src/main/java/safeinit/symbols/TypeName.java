package safeinit.symbols;

import org.jspecify.annotations.Nullable;

/** What a type's name refers to, and the path that has it as a member, if any does. */
public record TypeName(TypeSymbol symbol, @Nullable Path prefix) {}
