/** Notices that the heap has run out, and ends the process with a message that names the remedy. */
@NullMarked
package safeinit.memory;

import org.jspecify.annotations.NullMarked;
