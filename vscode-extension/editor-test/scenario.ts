// Declares a test that has a fresh VS Code to itself.
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { CodeServer, type Options } from "./code-server";
import { Scratch } from "./scratch";
import { Workbench } from "./workbench";

const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

interface Stage {
  readonly editor: Workbench;
  readonly scratch: Scratch;
  readonly codeServer: CodeServer;
}

interface SetUp extends Options {
  /** Changes the sample workspace before VS Code sees it. */
  readonly prepare?: (scratch: Scratch) => void;
}

export function scenario(name: string, setUp: SetUp, play: (stage: Stage) => Promise<void>): void {
  test(name, async (context) => {
    const scratch = new Scratch();
    setUp.prepare?.(scratch);
    const codeServer = new CodeServer(scratch, setUp);
    context.after(async () => {
      await codeServer.stop();
      scratch.remove();
    });
    const executablePath = execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
    const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
    context.after(() => browser.close());
    const editor = new Workbench(await browser.newPage({ viewport: { width: 1200, height: 720 } }));
    editor.page.setDefaultTimeout(90_000);
    try {
      await editor.load(await codeServer.url);
      await play({ editor, scratch, codeServer });
    } catch (error) {
      await editor.screenshot(`failed-${name.replace(/\W+/g, "-")}`);
      throw error;
    }
  });
}
