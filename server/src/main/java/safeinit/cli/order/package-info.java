/** Writes the order of initialization as text, JSON, DOT or Mermaid. */
@NullMarked
package safeinit.cli.order;

import org.jspecify.annotations.NullMarked;
