// Starts, restarts and stops the language server.
import * as vscode from "vscode";
import {
  CloseAction,
  type CloseHandlerResult,
  ErrorAction,
  type LanguageClient,
  NotificationType,
  State,
} from "vscode-languageclient/node";
import { ProcessClient } from "./client";
import { Crashes, OUT_OF_MEMORY, type Verdict } from "./crashes";
import { findJava, MissingJava } from "./java";
import { serverArguments, trustedValue } from "./launch";
import type { RunOutput } from "./run";
import { SOURCES } from "./sources";
import type { ServerStatus, Status } from "./status";

const STATUS = new NotificationType<ServerStatus>("safeinit/status");

export class Server {
  private client: LanguageClient | undefined;
  /** Why the server is not being restarted, once that is known. */
  private stopReason: string | undefined;
  private lastStep = Promise.resolve();

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
    private readonly runs: RunOutput,
    private readonly show: (status: Status) => void,
  ) {}

  /** Starts the server, in place of the one that runs. A failure is shown, not thrown. */
  restart(): Promise<void> {
    return this.inTurn(async () => {
      await this.stopClient();
      this.stopReason = undefined;
      this.show({ state: "starting" });
      try {
        this.client = await this.createClient();
        await this.client.start();
      } catch (error) {
        this.report(error);
      }
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.stopClient());
  }

  /** Waits for a server that is starting. */
  async request<R>(method: string, params: object): Promise<R> {
    await this.lastStep;
    if (!this.client?.isRunning()) {
      throw new Error("The server is not running.");
    }
    return this.client.sendRequest<R>(method, params);
  }

  /** Runs one step after the other, so that two quick restarts leave one server. */
  private inTurn(step: () => Promise<void>): Promise<void> {
    this.lastStep = this.lastStep.then(step);
    return this.lastStep;
  }

  private async stopClient(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(`The server did not stop in good order: ${String(error)}`);
    });
  }

  private async createClient(): Promise<LanguageClient> {
    const jar = this.context.asAbsolutePath("dist/safeinit.jar");
    const command = await findJava(javaSetting("home", ""), process.env);
    const args = serverArguments(jar, javaSetting<string[]>("options", []), process.env);
    this.log.info(`Starting ${command} ${args.join(" ")}`);
    const crashes = new Crashes();
    const client: ProcessClient = new ProcessClient(
      "safeinit",
      { command, args, options: { cwd: this.context.extensionPath } },
      {
        documentSelector: SOURCES,
        diagnosticCollectionName: "safeinit",
        outputChannel: this.log,
        initializationOptions: () => ({
          safeinit: vscode.workspace.getConfiguration().get("safeinit"),
          statusNotifications: true,
          showsRuns: true,
          showsOutOfMemory: true,
        }),
        errorHandler: {
          // Writing to a server that has just died fails, and `closed` then deals with that.
          error: () => ({ action: ErrorAction.Continue, handled: true }),
          closed: async () =>
            this.afterCrash(client, crashes.record(await client.exitStatus(), Date.now())),
        },
        middleware: { executeCommand: this.runs.executeCommand },
      },
    );
    client.onNotification(STATUS, (status) => {
      if (status.state === "ready") {
        crashes.ready();
      }
      this.show(status);
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Starting) {
        this.show({ state: "starting" });
      } else if (newState !== State.Running && client === this.client) {
        this.show({ state: "stopped", reason: this.stopReason ?? "The server has stopped." });
      }
    });
    return client;
  }

  private afterCrash(client: LanguageClient, verdict: Verdict): CloseHandlerResult {
    if (client !== this.client) {
      // Another has taken its place while its exit status was awaited.
      return { action: CloseAction.DoNotRestart, handled: true };
    }
    switch (verdict) {
      case "restart":
        return { action: CloseAction.Restart, handled: true };
      case "out of memory":
        this.stopReason = OUT_OF_MEMORY;
        this.show({ state: "stopped", reason: OUT_OF_MEMORY });
        void offerSetting(OUT_OF_MEMORY, "safeinit.java.options");
        return { action: CloseAction.DoNotRestart, message: OUT_OF_MEMORY, handled: true };
      case "keeps crashing":
        this.stopReason = "The safeinit server keeps crashing; its log says why.";
        return { action: CloseAction.DoNotRestart, message: this.stopReason };
    }
  }

  private report(error: unknown): void {
    if (error instanceof MissingJava) {
      this.log.error(error.message);
      this.show({ state: "stopped", reason: error.message });
      void offerSetting(error.message, "safeinit.java.home");
    } else {
      // The client has told the user already.
      this.log.error(String(error));
      this.show({
        state: "stopped",
        reason: this.stopReason ?? "The server could not start; its log says why.",
      });
    }
  }
}

function javaSetting<T>(name: string, fallback: T): T {
  const layers = vscode.workspace.getConfiguration("safeinit.java").inspect<T>(name);
  return trustedValue(layers, vscode.workspace.isTrusted) ?? fallback;
}

async function offerSetting(message: string, setting: string): Promise<void> {
  if (await vscode.window.showErrorMessage(message, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", setting);
  }
}
