package safeinit.calculus.typing;

import safeinit.source.Span;

/**
 * A place where one member stands in for another: by overriding it, or by meeting a structural
 * type. Their types agree; a model has yet to see that their annotations do.
 */
public record Substitution(Span span, Declaration provided, Declaration required) {}
