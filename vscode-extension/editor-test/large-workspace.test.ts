import { scenario } from "./scenario";
import type { Scratch } from "./scratch";

/** Moving `late` to the top would have it read `base` too early. */
const BOX = `class Box(n: Int) {
  val early: Int = late
  val base: Int = n
  val late: Int = base + 1
}
`;

function prepare(scratch: Scratch): void {
  scratch.write("Box.scala", BOX);
  scratch.write("Padding.scala", "// This makes the workspace count as large.\n".repeat(6000));
}

scenario("a fix is proven when it is chosen", { prepare }, async ({ editor }) => {
  const choose = async (title: string) => {
    const rows = await editor.quickFixesAt(2, 21);
    // The menu ignores the mouse until it has moved.
    await editor.page.mouse.move(5, 5, { steps: 3 });
    await rows.filter({ hasText: title }).click();
  };
  await editor.open("Box.scala");
  await editor.squiggle("warning").waitFor();
  await choose("Move");
  await editor.notification("cannot be applied").waitFor();
  await editor.screenshot("refused-fix");
  // The light bulb that is showing would be taken for the answer to the next request.
  await editor.typeAt(6, 1, "");
  await editor.lightBulb().waitFor({ state: "hidden" });
  await choose("Suppress");
  await editor.line("ignore").waitFor();
});
