import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import type { CodeServer } from "./code-server";
import { scenario } from "./scenario";
import type { Scratch } from "./scratch";

/** Waits until there is one language server, and it is not the former one. */
async function nextServer(codeServer: CodeServer, former?: number): Promise<number> {
  for (let tries = 0; tries < 600; tries++) {
    const [first, ...others] = codeServer.languageServers();
    if (first !== undefined && first !== former && others.length === 0) {
      return first;
    }
    await setTimeout(100);
  }
  throw new Error("No new server came.");
}

scenario("the server restarts after a crash, and on command", {}, async (stage) => {
  const { editor, codeServer } = stage;
  await editor.open("Crate.scala");
  await editor.typeAt(4, 3, "lazy ");
  await editor.status("check").waitFor();

  const first = await nextServer(codeServer);
  process.kill(first, "SIGKILL");
  const second = await nextServer(codeServer, first);
  // The file on disk has a fault, so this shows that the new server was given the unsaved text.
  await editor.status("check").waitFor();

  await editor.command("safeinit: Restart Server");
  await nextServer(codeServer, second);
  await editor.typeAt(4, 38, "; val early = late; val late = destination");
  await editor.squiggle("warning").waitFor();
});

const missingJava = { settings: { "safeinit.java.home": "/no/such/jdk" } };

scenario("a missing Java is named", missingJava, async ({ editor }) => {
  const message = await editor.notification("needs Java 17").innerText();
  assert.match(message, /\/no\/such\/jdk\/bin\/java \(from safeinit\.java\.home\) does not exist/);
  await editor.status("error").waitFor();
  await editor.screenshot("missing-java");
});

const smallHeap = { "safeinit.java.options": ["-Xmx32m"] };

scenario("a small heap serves a small workspace", { settings: smallHeap }, async ({ editor }) => {
  await editor.status("warning").waitFor();
});

function addManyClasses(scratch: Scratch): void {
  for (let file = 0; file < 200; file++) {
    const classes = Array.from({ length: 500 }, (_, n) => `class C${n} { val a = 1; val b = a }`);
    scratch.write(`many/File${file}.scala`, `package p${file}\n${classes.join("\n")}`);
  }
}

const tooLarge = { settings: smallHeap, prepare: addManyClasses };

scenario("a full heap is named, and not restarted", tooLarge, async ({ editor, codeServer }) => {
  const notification = editor.notification("ran out of memory");
  assert.match(await notification.innerText(), /safeinit\.java\.options/);
  await editor.status("error").waitFor();
  await editor.screenshot("out-of-memory");
  await notification.getByRole("button", { name: "Open Settings" }).click();
  await editor.activeTab("Settings").waitFor();
  assert.deepEqual(codeServer.languageServers(), []);
});

/** Gives the workspace a Java of its own, which leaves a mark when it is run. */
function prepare(scratch: Scratch): void {
  scratch.write("jdk/bin/java", '#!/bin/sh\ntouch "$0.ran"\n', 0o755);
  const home = path.join(scratch.workspace, "jdk");
  scratch.write(".vscode/settings.json", { "safeinit.java.home": home });
}

function ranOwnJava(scratch: Scratch): boolean {
  return existsSync(path.join(scratch.workspace, "jdk/bin/java.ran"));
}

scenario("a trusted workspace chooses its Java", { prepare }, async ({ editor, scratch }) => {
  await editor.status("error").waitFor();
  assert.ok(ranOwnJava(scratch));
});

scenario("an untrusted one does not", { prepare, untrusted: true }, async ({ editor, scratch }) => {
  await editor.status("warning").waitFor();
  assert.ok(!ranOwnJava(scratch));
});
