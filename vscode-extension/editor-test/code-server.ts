// Runs VS Code's server side with the extension installed.
import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Scratch } from "./scratch";

const VSIX = path.join(__dirname, "../target/safeinit.vsix");

const QUIET = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoUpdate": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "json.schemaDownload.enable": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "chat.commandCenter.enabled": false,
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off" },
  "security.workspace.trust.startupPrompt": "never",
};

export interface Options {
  /** The user's settings. */
  readonly settings?: object;
  readonly untrusted?: boolean;
}

export class CodeServer {
  private readonly child: ChildProcess;
  /** The address of the workspace's page, once the server listens. */
  readonly url: Promise<string>;

  constructor(scratch: Scratch, { settings, untrusted }: Options) {
    assert(process.env.CODE_SERVER, "Start the editor tests with editor-test/run.");
    const data = path.join(scratch.root, "code");
    scratch.write(path.join(data, "User/settings.json"), { ...QUIET, ...settings });
    const env = { ...scratch.env, EXTENSIONS_GALLERY: "{}" };
    const common = [
      process.env.CODE_SERVER,
      `--user-data-dir=${data}`,
      `--extensions-dir=${path.join(data, "extensions")}`,
      "--disable-telemetry",
      "--disable-update-check",
    ];
    execFileSync(process.execPath, [...common, "--install-extension", VSIX], { env });
    const serve = [
      "--bind-addr=127.0.0.1:0",
      "--auth=none",
      "--disable-proxy",
      "--disable-getting-started-override",
      ...(untrusted ? [] : ["--disable-workspace-trust"]),
    ];
    // A process group of its own holds it together with all that it starts.
    const child = spawn(process.execPath, [...common, ...serve], {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    this.child = child;
    this.url = new Promise((resolve, reject) => {
      createInterface(child.stdout).on("line", (line) => {
        const address = /listening on (http:\S+)/.exec(line)?.[1];
        if (address) {
          resolve(`${address}?folder=${encodeURIComponent(scratch.workspace)}`);
        }
      });
      child.on("exit", () => {
        reject(new Error("code-server ended before it listened"));
      });
    });
  }

  /** The ids of the language servers that this VS Code runs. */
  languageServers(): number[] {
    return execFileSync("ps", ["-A", "-o", "pid=,pgid=,comm="], { encoding: "utf8" })
      .split("\n")
      .map((line) => line.trim().split(/\s+/))
      .filter(([, group, command]) => Number(group) === this.child.pid && command === "java")
      .map(([id]) => Number(id));
  }

  async stop(): Promise<void> {
    if (this.child.pid !== undefined && this.child.exitCode === null) {
      process.kill(-this.child.pid, "SIGKILL");
      await once(this.child, "exit");
    }
  }
}
