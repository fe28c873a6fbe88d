import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { scenario } from "./scenario";
import type { Scratch } from "./scratch";

const SHIP = `class Mast(val ship: Ship, val metres: Int)

class Ship(name: String) {
  val flag: String = name.toUpperCase
  val mast: Mast = new Mast(this, 30)
  val sail: Int = mast.metres * 2
  val crew: Int = sail / 12
}
`;

const INVOICE = `class Invoice(net: Int) {
  val total: Int = net + tax

  /** Rounded down. */
  val tax: Int = net / 12
}
`;

const BOXES = path.join(__dirname, "../../test-fixtures/editor/boxes-merged.sinit");

function prepare(scratch: Scratch): void {
  scratch.write("Ship.scala", SHIP);
  scratch.write("Invoice.scala", INVOICE);
  scratch.write("boxes-merged.sinit", readFileSync(BOXES, "utf8"));
}

const settings = {
  // This VS Code has no extension for Scala, so the screenshots borrow the colours of the calculus.
  "files.associations": { "*.scala": "sinit" },
  "editor.hover.above": false,
  "editor.occurrencesHighlight": "off",
  "editor.stickyScroll.enabled": false,
  "editor.cursorBlinking": "solid",
};

scenario(
  "hovers and hints show values, and a region mends",
  { prepare, settings },
  async ({ editor, scratch }) => {
    await editor.open("Ship.scala");
    await editor.line(/val.warm.*mast/).waitFor();
    const warm = await editor.hoverAt(6, 20);
    await warm
      .getByText("Warm: every field of this Mast is set, but ship is not finished.")
      .waitFor();
    await editor.screenshot("hover-warm", { from: 1, count: 9 });
    const self = await editor.hoverAt(5, 30);
    await self.getByText("Not set yet: mast, sail, crew").waitFor();
    await editor.screenshot("hover-this", { from: 1, count: 10 });

    scratch.write(".vscode/settings.json", { "safeinit.inlayHints": false });
    await editor.line(/val.mast/).waitFor();

    await editor.open("Invoice.scala");
    await editor.squiggle("warning").waitFor();
    const choices = await editor.quickFixesAt(2, 27);
    assert.match((await choices.allInnerTexts()).join(), /Move.*lazy val.*a def.*Suppress/s);
    await editor.screenshot("fix-menu", { from: 1, count: 10 });
    await editor.page.keyboard.press("Escape");

    await editor.open("boxes-merged.sinit");
    await editor.squiggle("warning").waitFor();
    const fixes = await editor.quickFixesAt(10, 8);
    assert.match(await fixes.first().innerText(), /region/);
    await editor.screenshot("fix-region", { from: 3, count: 13 });
    await editor.page.keyboard.press("Enter");
    await editor.line(/region.\{.new.Slot/).waitFor();
    await editor.squiggle("warning").waitFor({ state: "detached" });
    const slot = await editor.hoverAt(8, 8);
    await slot.getByText("Slot, owned by Tariff, in the region at line 8").waitFor();
    await editor.screenshot("fixed-region", { from: 3, count: 10 });
  },
);
