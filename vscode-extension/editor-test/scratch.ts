// Gives each test folders of its own.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

export class Scratch {
  readonly root = mkdtempSync(path.join(tmpdir(), "safeinit-editor-"));
  /** A copy of the sample workspace. */
  readonly workspace = path.join(this.root, "post");
  /** An environment that keeps an editor out of the user's own folders. */
  readonly env: NodeJS.ProcessEnv = { ...process.env };

  constructor() {
    cpSync(path.join(__dirname, "workspace"), this.workspace, { recursive: true });
    for (const kind of ["CONFIG", "DATA", "CACHE", "STATE"]) {
      this.env[`XDG_${kind}_HOME`] = path.join(this.root, kind.toLowerCase());
    }
  }

  /** Writes a file, whose name may be relative to the workspace. */
  write(name: string, content: string | object, mode?: number): void {
    const file = path.resolve(this.workspace, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, typeof content === "string" ? content : JSON.stringify(content), { mode });
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }
}
