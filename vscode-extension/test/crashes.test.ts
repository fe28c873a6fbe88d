import assert from "node:assert/strict";
import { test } from "node:test";
import { Crashes } from "../src/crashes";

const MINUTE = 60_000;

/** The verdicts on crashes at these times, each after a finished check or before one. */
function verdicts(minutes: number[], when: "after a check" | "in the first check"): string[] {
  const crashes = new Crashes();
  return minutes.map((minute) => {
    if (when === "after a check") {
      crashes.ready();
    }
    return crashes.record(null, minute * MINUTE);
  });
}

test("a server that ran out of memory is not restarted", () => {
  assert.equal(new Crashes().record(3, 0), "out of memory");
  assert.equal(new Crashes().record(1, 0), "restart");
});

test("three crashes in the first check are the last, however slow they are", () => {
  assert.deepEqual(verdicts([10, 20, 30], "in the first check"), [
    "restart",
    "restart",
    "keeps crashing",
  ]);
});

test("a server that works in between is restarted until five crashes come in three minutes", () => {
  assert.equal(verdicts([0, 1, 2, 3, 4, 5], "after a check").at(-1), "restart");
  assert.deepEqual(verdicts([0, 0, 1, 2, 3], "after a check").slice(-2), [
    "restart",
    "keeps crashing",
  ]);
});
