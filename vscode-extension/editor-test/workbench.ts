// What a user does and sees in VS Code's window. All knowledge of its markup is here.
import assert from "node:assert/strict";
import path from "node:path";
import type { FrameLocator, Locator, Page } from "playwright-core";

export class Workbench {
  constructor(readonly page: Page) {}

  async load(url: string): Promise<void> {
    await this.page.goto(url);
    await this.page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
  }

  async open(file: string): Promise<void> {
    await this.pick("Control+P", file, file);
    await this.activeTab(file).waitFor();
  }

  async command(title: string): Promise<void> {
    await this.pick("F1", `>${title}`, title);
  }

  async typeAt(line: number, column: number, text: string): Promise<void> {
    await this.page.keyboard.press("Control+1");
    await this.pick("Control+G", `:${line}:${column}`, `line ${line}`);
    await this.page.keyboard.type(text);
  }

  /** Rests the mouse on something, and gives the hover that shows. */
  async hover(target: Locator): Promise<Locator> {
    let box = null;
    // The editor replaces its elements whenever it draws, so one may be gone before it is measured.
    while (!box) {
      await target.waitFor();
      box = await target.boundingBox();
    }
    await this.page.mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 5 });
    const hover = this.page.locator(".monaco-hover:visible").first();
    await hover.waitFor();
    return hover;
  }

  /** Puts the cursor at a place, and gives the hover that the keyboard shows there. */
  async hoverAt(line: number, column: number): Promise<Locator> {
    await this.page.keyboard.press("Escape");
    await this.typeAt(line, column, "");
    await this.page.keyboard.press("Control+K");
    await this.page.keyboard.press("Control+I");
    return this.page.locator(".monaco-hover:visible").first();
  }

  /** Puts the cursor at a place, and gives the rows of the menu of quick fixes there. */
  async quickFixesAt(line: number, column: number): Promise<Locator> {
    await this.typeAt(line, column, "");
    await this.lightBulb().waitFor();
    await this.page.keyboard.press("Control+.");
    const rows = this.page.locator(".action-widget .monaco-list-row.action");
    await rows.first().waitFor();
    return rows;
  }

  /** Shows the Problems view, and gives its rows. */
  async problems(): Promise<Locator> {
    await this.page.keyboard.press("Control+Shift+M");
    return this.page.locator(".markers-panel .monaco-list-row");
  }

  lightBulb(): Locator {
    return this.page.locator('.monaco-editor [class*="lightbulb"]:visible').first();
  }

  squiggle(severity: "error" | "warning" | "info"): Locator {
    return this.page.locator(`.monaco-editor .squiggly-${severity}`).first();
  }

  /** A piece of the open file that has a colour of its own. */
  token(text: string): Locator {
    return this.page.locator(".view-line").getByText(text, { exact: true }).first();
  }

  /** A line of the open file that holds this text, inlay hints included. */
  line(text: string | RegExp): Locator {
    return this.page.locator(".view-line", { hasText: text }).first();
  }

  activeTab(file: string): Locator {
    return this.page.locator(".tab.active", { hasText: file });
  }

  unsavedTab(file: string): Locator {
    return this.page.locator(".tab.dirty", { hasText: file });
  }

  /** The status bar's item for safeinit, when it shows this icon. */
  status(icon: "check" | "warning" | "error"): Locator {
    return this.page.locator(`[id="safeinit.safeinit.status"]:has(.codicon-${icon})`);
  }

  /** The status bar's cursor position, when it is on this line. */
  cursorAt(line: number): Locator {
    return this.page.locator('[id="status.editor.selection"]', { hasText: `Ln ${line},` });
  }

  /** The page inside the one open webview. */
  webview(): FrameLocator {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  notification(text: string): Locator {
    return this.page.locator(".notification-toast", { hasText: text });
  }

  /** With `lines`, just that strip of the text, which is what the manual shows. */
  async screenshot(name: string, lines?: { from: number; count: number }): Promise<void> {
    const file = path.join(__dirname, `../target/screenshots/${name}.png`);
    const part = lines ? { clip: await this.strip(lines.from, lines.count) } : {};
    await this.page.screenshot({ path: file, animations: "disabled", ...part });
  }

  private async strip(from: number, count: number) {
    const text = await this.page.locator(".editor-container").first().boundingBox();
    const line = await this.page.locator(".view-line").first().boundingBox();
    assert(text && line, "No file is open.");
    const y = text.y + (from - 1) * line.height;
    return { x: text.x, y, width: 780, height: count * line.height };
  }

  private async pick(shortcut: string, input: string, row: string): Promise<void> {
    await this.page.keyboard.press(shortcut);
    await this.page.locator(".quick-input-box input").fill(input);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: row }).first().click();
    // Left where it is, the mouse would raise a tooltip on whatever the list covered.
    await this.page.mouse.move(0, 0);
  }
}
