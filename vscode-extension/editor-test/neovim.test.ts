import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { test } from "node:test";
import { Scratch } from "./scratch";

type Seen = Record<"before" | "after", { code: string; line: number; message: string }[]>;

test("Neovim gets a diagnostic, and loses it after the fix", (context) => {
  const scratch = new Scratch();
  context.after(() => {
    scratch.remove();
  });
  const script = `luafile ${path.join(__dirname, "neovim.lua")}`;
  const output = execFileSync(
    "nvim",
    ["--headless", "--clean", "-n", "Crate.scala", "-c", script, "-c", "quitall!"],
    {
      cwd: scratch.workspace,
      env: { ...scratch.env, SAFEINIT: path.join(__dirname, "../../bin/safeinit") },
      encoding: "utf8",
    },
  );
  const { before, after } = JSON.parse(output) as Seen;
  assert.deepEqual(
    before.map(({ code, line }) => ({ code, line })),
    [{ code: "uninitialized-read", line: 4 }],
  );
  assert.match(before[0]?.message ?? "", /town/);
  assert.deepEqual(after, []);
});
