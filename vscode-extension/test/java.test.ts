import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { findJava, majorVersion } from "../src/java";

const scratch = mkdtempSync(path.join(tmpdir(), "safeinit-java-"));
after(() => {
  rmSync(scratch, { recursive: true });
});

/** A Java home whose `java` is a shell script. */
function installation(name: string, script: string) {
  const home = path.join(scratch, name);
  const bin = path.join(home, "bin");
  const java = path.join(bin, "java");
  mkdirSync(bin, { recursive: true });
  writeFileSync(java, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { home, bin, java };
}

const java8 = installation("8", `echo 'java version "1.8.0_402"' >&2`);
const java17 = installation("seventeen é", `echo 'openjdk version "17.0.9" 2023-10-17' >&2`);
const java21 = installation("21", `echo 'openjdk version "21" 2023-09-19' >&2`);
const broken = installation("broken", "exit 1");

test("the setting comes first, then JAVA_HOME, then PATH", async () => {
  const env = { JAVA_HOME: java21.home, PATH: java17.bin };
  assert.equal(await findJava(java17.home, env), java17.java);
  assert.equal(await findJava("", env), java21.java);
  assert.equal(await findJava("", { PATH: java17.bin }), java17.java);
});

test("old and broken Javas in the environment are passed over", async () => {
  const PATH = [scratch, broken.bin, java21.bin].join(path.delimiter);
  assert.equal(await findJava("", { JAVA_HOME: java8.home, PATH }), java21.java);
});

test("a wrong setting is an error even when another Java would do", async () => {
  await assert.rejects(
    findJava(scratch, { JAVA_HOME: java21.home }),
    /\(from safeinit\.java\.home\) does not exist/,
  );
});

test("the error says what is wrong with each Java", async () => {
  await assert.rejects(
    findJava("", { JAVA_HOME: java8.home, PATH: broken.bin }),
    /needs Java 17 or later, but .*JAVA_HOME\) is Java 8; .*PATH\) does not run\. Install/,
  );
  await assert.rejects(findJava("", {}), /there is none in JAVA_HOME or on the PATH/);
});

test("a relative path is never run", async () => {
  const PATH = path.relative(process.cwd(), java21.bin);
  await assert.rejects(findJava("", { PATH }), /is not an absolute path/);
});

test("the version is found after other output", () => {
  assert.equal(majorVersion('Picked up JAVA_TOOL_OPTIONS: -Xmx1g\nopenjdk version "25-ea"'), 25);
  assert.equal(majorVersion("Unable to locate a Java Runtime."), undefined);
});
