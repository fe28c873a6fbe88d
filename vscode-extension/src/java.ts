// Finds the Java that runs the server. Knows nothing of VS Code.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

const OLDEST_VERSION = 17;
const EXECUTABLE = process.platform === "win32" ? "java.exe" : "java";

/** No usable Java was found. The message says what was tried and what to do. */
export class MissingJava extends Error {}

interface Candidate {
  readonly origin: string;
  readonly executable: string;
}

/**
 * The absolute path of a Java that is new enough. A home that the user chose is the only one tried,
 * so that a mistake in it shows.
 */
export async function findJava(chosenHome: string, env: NodeJS.ProcessEnv): Promise<string> {
  const candidates = chosenHome
    ? [inHome("safeinit.java.home", chosenHome.replace(/^~(?=[/\\]|$)/, homedir()))]
    : inEnvironment(env);
  const objections: string[] = [];
  for (const { origin, executable } of candidates) {
    const objection = await objectionTo(executable);
    if (objection === undefined) {
      return executable;
    }
    objections.push(`${executable} (from ${origin}) ${objection}`);
  }
  const found = objections.join("; ") || "there is none in JAVA_HOME or on the PATH";
  throw new MissingJava(
    `safeinit needs Java ${OLDEST_VERSION} or later, but ${found}. ` +
      "Install one, or set safeinit.java.home to its folder.",
  );
}

function inHome(origin: string, home: string): Candidate {
  return { origin, executable: path.join(home, "bin", EXECUTABLE) };
}

function inEnvironment(env: NodeJS.ProcessEnv): Candidate[] {
  const onPath = (env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => ({ origin: "PATH", executable: path.join(folder, EXECUTABLE) }))
    .filter(({ executable }) => existsSync(executable));
  return env.JAVA_HOME ? [inHome("JAVA_HOME", env.JAVA_HOME), ...onPath] : onPath;
}

async function objectionTo(executable: string): Promise<string | undefined> {
  // A relative path could lead into a workspace that is not trusted.
  if (!path.isAbsolute(executable)) {
    return "is not an absolute path";
  }
  if (!existsSync(executable)) {
    return "does not exist";
  }
  const version = await promisify(execFile)(executable, ["-version"], { timeout: 30_000 }).then(
    ({ stdout, stderr }) => majorVersion(stderr + stdout),
    () => undefined,
  );
  if (version === undefined) {
    return "does not run";
  }
  return version < OLDEST_VERSION ? `is Java ${version}` : undefined;
}

/** Reads the output of `java -version`, where Java 8 calls itself 1.8. */
export function majorVersion(banner: string): number | undefined {
  const digits = /version "(?:1\.)?(\d+)/.exec(banner)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
