/** Measures safeinit against the Scala compiler. Only {@code -Dtest=NAME} runs a benchmark. */
package safeinit.benchmark;
