import assert from "node:assert/strict";
import { test } from "node:test";
import { appearanceOf } from "../src/status";

const clean = { state: "ready", files: 12, warnings: 0, unchecked: 0 } as const;

test("warnings are counted", () => {
  const { text, tooltip } = appearanceOf({ ...clean, warnings: 1 });
  assert.equal(text, "$(warning) safeinit: 1");
  assert.equal(tooltip, "1 warning in 12 files");
});

test("only a workspace that was wholly checked gets the check mark", () => {
  assert.equal(appearanceOf(clean).text, "$(check) safeinit");
  const { text, tooltip } = appearanceOf({ ...clean, unchecked: 2 });
  assert.equal(text, "$(info) safeinit");
  assert.equal(tooltip, "0 warnings in 12 files; 2 files not wholly checked");
});

test("a stopped server says why, and a click restarts it", () => {
  const { tooltip, command } = appearanceOf({ state: "stopped", reason: "No Java." });
  assert.equal(tooltip, "No Java. Click to restart.");
  assert.equal(command, "safeinit.restart");
});
