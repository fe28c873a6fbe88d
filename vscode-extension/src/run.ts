// Shows what the "Run" code lens of a `.sinit` program gives.
import * as vscode from "vscode";
import type { ExecuteCommandSignature } from "vscode-languageclient/node";

const RUN = "safeinit.run";

interface Result {
  output: string;
  failure?: string;
}

export class RunOutput implements vscode.Disposable {
  private channel: vscode.OutputChannel | undefined;

  /** The client's middleware for the server's commands. */
  readonly executeCommand = async (
    command: string,
    args: unknown[],
    next: ExecuteCommandSignature,
  ): Promise<unknown> => {
    const result: unknown = await next(command, args);
    if (command === RUN && result) {
      this.show(result as Result);
    }
    return result;
  };

  dispose(): void {
    this.channel?.dispose();
  }

  private show({ output, failure }: Result): void {
    this.channel ??= vscode.window.createOutputChannel("safeinit run");
    const separator = output === "" || output.endsWith("\n") ? "" : "\n";
    this.channel.replace(`${output}${separator}${failure ?? "[The program has ended.]"}\n`);
    this.channel.show(true);
  }
}
