package safeinit.lsp;

import java.util.List;
import java.util.Map;
import safeinit.source.SourceFile;

/**
 * The workspace at one moment.
 *
 * @param documents by path: those that are open, and the other sources on disk
 * @param open those that are open, the one edited last first
 * @param program by path, the sources that are checked
 * @param unreadable how many files and folders could not be read
 */
record Revision(
    Map<String, Document> documents,
    List<Document> open,
    Map<String, SourceFile> program,
    int unreadable) {}
