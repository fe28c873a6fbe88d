/**
 * The language server: a thin adapter between the protocol and the workspace.
 *
 * <p>Two threads share nothing that changes. The message thread runs the handlers in the {@link
 * safeinit.lsp.Router}, which apply edits and never wait. They hand jobs to the {@link
 * safeinit.lsp.Worker}, whose thread owns the {@link safeinit.lsp.Workspace} and, when it has no
 * job, lets the {@link safeinit.lsp.Checker} bring the diagnostics up to date.
 */
@NullMarked
package safeinit.lsp;

import org.jspecify.annotations.NullMarked;
