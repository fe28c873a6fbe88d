import assert from "node:assert/strict";
import { test } from "node:test";
import { serverArguments, trustedValue } from "../src/launch";

test("a workspace's value counts only when it is trusted", () => {
  const layers = { globalValue: "/user/jdk", workspaceValue: "/workspace/jdk" };
  assert.equal(trustedValue(layers, true), "/workspace/jdk");
  assert.equal(trustedValue(layers, false), "/user/jdk");
  assert.equal(trustedValue({ workspaceValue: "/workspace/jdk" }, false), undefined);
});

test("the user's options come last before the jar", () => {
  const args = serverArguments("server.jar", ["-Xms1g"]);
  assert.deepEqual(args.slice(-4), ["-Xms1g", "-jar", "server.jar", "lsp"]);
});

test("the user's collector replaces ours", () => {
  const collectors = (options: string[]) =>
    serverArguments("server.jar", options).filter((option) => option.endsWith("GC"));
  assert.deepEqual(collectors([]), ["-XX:+UseSerialGC"]);
  assert.deepEqual(collectors(["-XX:+UseG1GC"]), ["-XX:+UseG1GC"]);
});

test("a limit on the heap, wherever it is given, replaces our initial size", () => {
  const isInitialSize = (option: string) => option.startsWith("-Xms");
  assert.ok(serverArguments("server.jar", []).some(isInitialSize));
  for (const limit of ["-Xmx64m", "-XX:MaxHeapSize=64m", "-XX:MaxRAMPercentage=1"]) {
    assert.ok(!serverArguments("server.jar", [limit]).some(isInitialSize));
    const env = { JAVA_TOOL_OPTIONS: `-ea ${limit}` };
    assert.ok(!serverArguments("server.jar", [], env).some(isInitialSize));
  }
});
