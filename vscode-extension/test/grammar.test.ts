import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";

const file = require.resolve("../sinit/sinit.tmLanguage.json");
const engine = readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"));
const registry = new Registry({
  onigLib: loadWASM(engine).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  loadGrammar: () => Promise.resolve(parseRawGrammar(readFileSync(file, "utf8"), file)),
});

/** A line, a piece of it, and the innermost scope at that piece. */
const EXAMPLES: [line: string, piece: string, scope: string][] = [
  ["class Mast(ship: Ship @cold)", "Mast", "entity.name.type"],
  ["class Mast(ship: Ship @cold)", "@cold", "storage.modifier.annotation"],
  ["lazy val höhe = 30", "lazy", "storage.modifier"],
  ["lazy val höhe = 30", "he", "variable.other"],
  ["lazy val höhe = 30", "30", "constant.numeric"],
  ["def size: Int = this.n", "size", "entity.name.function"],
  ["def size: Int = this.n", "this", "variable.language"],
  ["region { new Slot }", "region", "keyword.control.region"],
  ["map.region(1)", "region", "entity.name.function"],
  ["newest + values", "newest", "source"],
  ["x.`if`", "if", "variable.other"],
  ['"a \\" // b"', "//", "string.quoted.double"],
  ["/* a /* b */ val */ var", "val", "comment.block"],
  ["/* a /* b */ val */ var", "var", "storage.type"],
  ["//> using model effects", "effects", "string.unquoted"],
];

for (const [line, piece, scope] of EXAMPLES) {
  test(`in ${line}, ${piece} is ${scope}`, async () => {
    const grammar = await registry.loadGrammar("source.sinit");
    const tokens = grammar?.tokenizeLine(line, INITIAL).tokens;
    const token = tokens?.find(({ endIndex }) => line.indexOf(piece) < endIndex);
    assert.equal(token?.scopes.at(-1), `${scope}.sinit`);
  });
}
