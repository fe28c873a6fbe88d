/** The result of a check, its baseline, and one class for each format that shows it. */
@NullMarked
package safeinit.cli.report;

import org.jspecify.annotations.NullMarked;
