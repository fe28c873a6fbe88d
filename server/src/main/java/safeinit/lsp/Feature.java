package safeinit.lsp;

import org.eclipse.lsp4j.ServerCapabilities;

/**
 * A part of the protocol that the server takes part in. One that answers a request hands the work
 * to {@link Worker#ask}, where it may use the {@link Workspace}.
 */
interface Feature {
  /** Adds this feature's handlers, and advertises it. */
  void register(Router router, ServerCapabilities capabilities);

  /** Runs when the client is ready for requests from the server. */
  default void initialized() {}
}
