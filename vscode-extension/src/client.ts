// A language client that knows how its server's process ended.
import { setTimeout } from "node:timers/promises";
import { LanguageClient, type MessageTransports } from "vscode-languageclient/node";

/** A process ends just after its streams close, but one that hangs must not be awaited for ever. */
const EXIT_TIMEOUT_MS = 5000;

export class ProcessClient extends LanguageClient {
  private exit = Promise.resolve<number | null>(null);

  /** For a connection that has closed. It is null if a signal ended the process, or nothing has. */
  exitStatus(): Promise<number | null> {
    return Promise.race([this.exit, setTimeout(EXIT_TIMEOUT_MS, null, { ref: false })]);
  }

  protected override async createMessageTransports(encoding: string): Promise<MessageTransports> {
    const transports = await super.createMessageTransports(encoding);
    this.exit = new Promise((resolve) => this.serverProcess?.once("exit", resolve));
    return transports;
  }
}
