// Fills dist/ with what the extension runs: its own code in one file, its webview, and the server.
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
await build({
  entryPoints: ["src/order/webview/main.ts", "src/order/webview/main.css"],
  outdir: "dist/order",
  bundle: true,
  minify: true,
  target: "es2022",
});
await copyFile("../server/target/safeinit.jar", "dist/safeinit.jar");
