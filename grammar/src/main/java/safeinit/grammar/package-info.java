/** Reads Scala's concrete syntax: the lexer, the token pass and the parser. */
@NullMarked
package safeinit.grammar;

import org.jspecify.annotations.NullMarked;
