// "Show Initialization Order": one webview beside the editor.
import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import type { Location } from "vscode-languageclient";
import { SOURCES } from "../sources";
import { pageOf } from "./page";
import type { ToPanel } from "./protocol";
import { type Ask, paramsOf, Subject } from "./subject";

export class OrderPanel implements vscode.Disposable {
  private readonly command = vscode.commands.registerCommand("safeinit.showOrder", () =>
    this.showAtCursor(),
  );
  private panel: vscode.WebviewPanel | undefined;
  private subject: Subject | undefined;
  private sourceColumn: vscode.ViewColumn | undefined;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly ask: Ask,
  ) {}

  /** A hidden page is thrown away, and asks for itself when it is loaded again. */
  async refresh(): Promise<void> {
    const { panel, subject } = this;
    const view = panel?.visible ? await subject?.view() : undefined;
    if (panel && view && panel === this.panel && subject === this.subject) {
      panel.title = "order" in view ? `Order: ${view.order.timeline.label}` : "Order";
      await panel.webview.postMessage(view);
    }
  }

  dispose(): void {
    this.command.dispose();
    this.panel?.dispose();
  }

  private async showAtCursor(): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    if (!editor || vscode.languages.match(SOURCES, editor.document) === 0) {
      void vscode.window.showInformationMessage(
        "Put the cursor in a class or an object of a Scala or .sinit file first.",
      );
      return;
    }
    const { line, character } = editor.selection.active;
    this.sourceColumn = editor.viewColumn;
    const textDocument = { uri: editor.document.uri.toString() };
    this.subject = new Subject({ textDocument, position: { line, character } }, this.ask);
    if (this.panel) {
      this.panel.reveal(undefined, true);
      await this.refresh();
    } else {
      this.panel = this.createPanel();
    }
  }

  private createPanel(): vscode.WebviewPanel {
    const folder = vscode.Uri.joinPath(this.extension, "dist", "order");
    const panel = vscode.window.createWebviewPanel(
      "safeinit.order",
      "Order",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, localResourceRoots: [folder] },
    );
    const { webview } = panel;
    const asset = (name: string) =>
      webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
    webview.html = pageOf(
      { script: asset("main.js"), style: asset("main.css"), source: webview.cspSource },
      randomUUID(),
    );
    webview.onDidReceiveMessage((message: ToPanel) => this.receive(message));
    panel.onDidDispose(() => {
      this.panel = undefined;
    });
    return panel;
  }

  private async receive(message: ToPanel): Promise<void> {
    if (message.action === "reveal") {
      await this.reveal(message.location);
      return;
    }
    if (message.action === "centre") {
      this.subject = new Subject(paramsOf(message.name, message.location), this.ask);
    }
    await this.refresh();
  }

  private async reveal({ uri, range: { start, end } }: Location): Promise<void> {
    try {
      await vscode.window.showTextDocument(vscode.Uri.parse(uri), {
        viewColumn: this.sourceColumn ?? vscode.ViewColumn.One,
        selection: new vscode.Range(start.line, start.character, end.line, end.character),
      });
    } catch (error) {
      void vscode.window.showErrorMessage(`The source cannot be opened. ${String(error)}`);
    }
  }
}
