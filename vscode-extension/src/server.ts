// Starts, restarts and stops the language server.
import * as vscode from "vscode";
import { LanguageClient, NotificationType, State } from "vscode-languageclient/node";
import { findJava, MissingJava } from "./java";
import { serverArguments, trustedValue } from "./launch";
import type { RunOutput } from "./run";
import { SOURCES } from "./sources";
import type { ServerStatus, Status } from "./status";

const STATUS = new NotificationType<ServerStatus>("safeinit/status");

export class Server {
  private client: LanguageClient | undefined;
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
    const args = serverArguments(jar, javaSetting<string[]>("options", []));
    this.log.info(`Starting ${command} ${args.join(" ")}`);
    // The client's own error handler restarts a crashed server, until it crashes five times in three minutes.
    const client = new LanguageClient(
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
        }),
        middleware: { executeCommand: this.runs.executeCommand },
      },
    );
    client.onNotification(STATUS, this.show);
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Starting) {
        this.show({ state: "starting" });
      } else if (newState !== State.Running && client === this.client) {
        this.show({ state: "stopped", reason: "The server has stopped." });
      }
    });
    return client;
  }

  private report(error: unknown): void {
    if (error instanceof MissingJava) {
      this.log.error(error.message);
      this.show({ state: "stopped", reason: error.message });
      void offerJavaSetting(error.message);
    } else {
      // The client has told the user already.
      this.log.error(String(error));
      this.show({ state: "stopped", reason: "The server could not start; its log says why." });
    }
  }
}

function javaSetting<T>(name: string, fallback: T): T {
  const layers = vscode.workspace.getConfiguration("safeinit.java").inspect<T>(name);
  return trustedValue(layers, vscode.workspace.isTrusted) ?? fallback;
}

async function offerJavaSetting(message: string): Promise<void> {
  if (await vscode.window.showErrorMessage(message, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "safeinit.java.home");
  }
}
