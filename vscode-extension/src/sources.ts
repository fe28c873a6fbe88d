// Which documents are ours.
import * as vscode from "vscode";

const PATTERN = "**/*.{scala,sc,sinit}";

/** Files are chosen by name, because the language `scala` exists only if another extension adds it. */
export const SOURCES = [
  { scheme: "file", pattern: PATTERN },
  { scheme: "untitled", pattern: PATTERN },
  { scheme: "untitled", language: "scala" },
  { scheme: "untitled", language: "sinit" },
];

/** Calls `action` once, as soon as a source is open or is found in the workspace. */
export function onFirstSource(action: () => void): vscode.Disposable {
  let waiting = true;
  const fireIf = (found: boolean) => {
    if (found && waiting) {
      waiting = false;
      action();
    }
  };
  const isSource = (document: vscode.TextDocument) => vscode.languages.match(SOURCES, document) > 0;
  if (vscode.workspace.textDocuments.some(isSource)) {
    fireIf(true);
  } else {
    void vscode.workspace.findFiles(PATTERN, undefined, 1).then((files) => {
      fireIf(files.length > 0);
    });
  }
  return vscode.workspace.onDidOpenTextDocument((document) => {
    fireIf(isSource(document));
  });
}
