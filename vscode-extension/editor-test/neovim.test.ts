import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { test } from "node:test";
import { Scratch } from "./scratch";

type Seen = Record<"before" | "after", { code: string; line: number; message: string }[]> &
  Record<"hover" | "fix" | "line", string>;

test("Neovim gets a diagnostic, a hover and a fix", (context) => {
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
  const { before, hover, fix, line, after } = JSON.parse(output) as Seen;
  assert.deepEqual(
    before.map(({ code, line }) => ({ code, line })),
    [{ code: "uninitialized-read", line: 4 }],
  );
  assert.match(before[0]?.message ?? "", /town/);
  assert.match(hover, /^\*\*Hot\*\*: /);
  assert.equal(fix, "Make `town` a lazy val, and a def in `Parcel`");
  assert.equal(line, "  lazy val town: String = destination.trim");
  assert.deepEqual(after, []);
});
