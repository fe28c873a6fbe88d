/** The command line: one class a command. */
@NullMarked
package safeinit.cli;

import org.jspecify.annotations.NullMarked;
