// The extension's entry points. All that it knows of Scala, it learns from the server.
import * as vscode from "vscode";
import { OrderPanel } from "./order/panel";
import { RunOutput } from "./run";
import { Server } from "./server";
import { onFirstSource } from "./sources";
import { appearanceOf, type Status } from "./status";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("safeinit", { log: true });
  const item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Left);
  item.name = "safeinit";
  const runs = new RunOutput();
  const server = new Server(context, log, runs, (status) => {
    display(item, status);
    if (status.state === "ready") {
      void order.refresh();
    }
  });
  const order: OrderPanel = new OrderPanel(context.extensionUri, (params) =>
    server.request("safeinit/order", params),
  );
  const start = () => {
    running = server;
    return server.restart();
  };
  context.subscriptions.push(
    log,
    item,
    runs,
    order,
    vscode.commands.registerCommand("safeinit.restart", start),
    vscode.commands.registerCommand("safeinit.showLog", () => {
      log.show();
    }),
    // Trusting a workspace also counts as a change, if it sets one of these.
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("safeinit.java")) {
        await running?.restart();
      }
    }),
    onFirstSource(() => {
      if (!running) {
        void start();
      }
    }),
  );
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

function display(item: vscode.StatusBarItem, status: Status): void {
  Object.assign(item, appearanceOf(status));
  item.backgroundColor =
    status.state === "stopped" ? new vscode.ThemeColor("statusBarItem.errorBackground") : undefined;
  item.show();
}
