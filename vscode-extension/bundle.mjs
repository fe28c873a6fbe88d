// Fills dist/ with what the extension runs: its own code in one file, and the server.
import { copyFile, mkdir } from "node:fs/promises";
import { build } from "esbuild";

await mkdir("target", { recursive: true });
await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
await copyFile("../server/target/safeinit.jar", "dist/safeinit.jar");
