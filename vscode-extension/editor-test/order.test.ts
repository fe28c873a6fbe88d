import assert from "node:assert/strict";
import { scenario } from "./scenario";
import type { Scratch } from "./scratch";

const EXPRESS = `package post

trait Tracked:
  def courier: String
  val code = courier.take(3)
  println(s"<b>$code</b>")

class Express(depot: String)
    extends Item(250)
    with Tracked:
  val price = stamps * 2
  val courier = depot.trim
`;

const NETWORK = `package post

object Routes:
  val all = List(Depots.main, Maps.north)
  val longest: Int = all.size

object Depots:
  val main: String = Settings.home
  val stamps: Int = Tariffs.base * 100

object Tariffs:
  val currency = Settings.currency
  val base: Int = Routes.longest + 2

object Maps:
  val north = Settings.home + " north"

object Settings:
  val home = "Leeds"
  val currency = "GBP"

object Counter:
  val price = Tariffs.base
`;

const ITEM = `package post

abstract class Item(grams: Int):
  val stamps = grams / 100 + 1
`;

function prepare(scratch: Scratch): void {
  scratch.write("Item.scala", ITEM);
  scratch.write("Express.scala", EXPRESS);
  scratch.write("Network.scala", NETWORK);
}

scenario("the order is a timeline and a picture", { prepare }, async ({ editor, scratch }) => {
  const view = editor.webview();
  await editor.status("warning").waitFor();
  await editor.open("Express.scala");
  await editor.page.keyboard.press("Control+B");
  await editor.typeAt(11, 3, "");
  await editor.command("safeinit: Show Initialization Order");
  const read = view.locator(".step.faulty .finding");
  assert.match(await read.innerText(), /courier is still null.*assigned at step 9/s);
  await view.getByText('println(s"<b>$code</b>")').waitFor();
  await view.locator(".step.late .summary").click();
  await editor.cursorAt(12).waitFor();
  await editor.screenshot("order-timeline");

  await view.getByText("val stamps").click();
  await editor.activeTab("Item.scala").waitFor();

  await editor.open("Express.scala");
  await editor.typeAt(12, 3, "lazy ");
  await read.waitFor({ state: "detached" });
  assert.equal(await view.locator(".step").count(), 8);

  await editor.open("Network.scala");
  await editor.typeAt(3, 9, "");
  await editor.command("safeinit: Show Initialization Order");
  const cycle = view.locator(".object.cycle > text");
  await cycle.first().waitFor();
  assert.deepEqual(await cycle.allTextContents(), ["Depots", "Routes", "Tariffs"]);
  await editor.screenshot("order-graph");

  await view.locator(".object", { hasText: "Maps" }).click();
  await editor.cursorAt(15).waitFor();
  await view.locator(".object", { hasText: "Tariffs" }).dblclick();
  await view.locator("h1", { hasText: "Tariffs" }).waitFor();

  for (const [theme, look] of [
    ["Default Light Modern", "vscode-light"],
    ["Default High Contrast", "vscode-high-contrast"],
  ]) {
    scratch.write(".vscode/settings.json", { "workbench.colorTheme": theme });
    await view.locator(`body.${String(look)}`).waitFor();
    await editor.screenshot(`order-${String(look)}`);
  }
});
