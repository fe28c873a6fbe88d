import assert from "node:assert/strict";
import { scenario } from "./scenario";
import type { Scratch } from "./scratch";

// Scala 3 lets a lazy val implement a def, but not the sample's abstract val.
const PARCEL = `package post

trait Parcel {
  def town: String
  val label: String = address()

  def address(): String = "To " + town.toUpperCase
}
`;

function prepare(scratch: Scratch): void {
  scratch.write("Parcel.scala", PARCEL);
}

scenario("a trace crosses files, and an unsaved fix clears it", { prepare }, async ({ editor }) => {
  await editor.status("warning").waitFor();
  await editor.open("Crate.scala");
  const problems = await editor.problems();
  await problems.filter({ hasText: "Parcel.scala" }).first().waitFor();
  const hover = await editor.hover(editor.squiggle("warning"));
  assert.match(await hover.innerText(), /town.*uninitialized-read.*Crate\.scala.*Parcel\.scala/s);
  await editor.screenshot("trace");

  await hover.getByText("Parcel.scala").last().click();
  await editor.activeTab("Parcel.scala").waitFor();

  await editor.open("Crate.scala");
  await editor.squiggle("warning").waitFor();
  await editor.typeAt(4, 3, "lazy ");
  await editor.status("check").waitFor();
  await editor.squiggle("warning").waitFor({ state: "detached" });
  assert.ok(await editor.unsavedTab("Crate.scala").isVisible());
  await editor.screenshot("fixed");
});

scenario(
  "settings and files that change on disk apply at once",
  {},
  async ({ editor, scratch }) => {
    await editor.open("Crate.scala");
    await editor.squiggle("warning").waitFor();

    scratch.write("safeinit.json", { rules: { "uninitialized-read": "error" } });
    await editor.squiggle("error").waitFor();

    scratch.write(".vscode/settings.json", { "safeinit.rules": { "uninitialized-read": "info" } });
    await editor.squiggle("info").waitFor();

    scratch.write("Parcel.scala", "package post\ntrait Parcel\n");
    await editor.squiggle("info").waitFor({ state: "detached" });
  },
);

const SHIP = `// The sail is measured before there is a mast.
class Mast(ship: Ship @cold) { val metres: Int = 30 }

class Ship {
  val sail: Int = this.mast.metres * 2
  val mast: Mast @warm = new Mast(this)
}
`;

scenario("a calculus program is coloured and checked", {}, async ({ editor, scratch }) => {
  scratch.write("ship.sinit", SHIP);
  await editor.open("ship.sinit");
  await editor.token("@warm").waitFor();
  const hover = await editor.hover(editor.squiggle("warning"));
  assert.match(await hover.innerText(), /mast.*uninitialized-read/s);
  await editor.screenshot("calculus");
});
