import assert from "node:assert/strict";
import { test } from "node:test";
import { parseHTML } from "linkedom";
import { pageOf } from "../src/order/page";
import type { Graph, GraphObject, Order, OrderParams, Step, ToPanel } from "../src/order/protocol";
import { Subject } from "../src/order/subject";
import { placeOf } from "../src/order/webview/dom";
import { layOut, textsOf } from "../src/order/webview/layout";
import { drawOrder } from "../src/order/webview/view";

const MARKUP = '<img src="x" onerror="alert(1)">';
const ROOM = { width: 500, height: 500 };
const measure = (text: string) => 8 * text.length;

function at(line: number, uri = "file:///post/Crate.scala") {
  return { uri, range: { start: { line, character: 0 }, end: { line, character: 1 } } };
}

function object(name: string, more: Partial<GraphObject> = {}): GraphObject {
  return {
    name,
    exactName: `${name}$`,
    label: name,
    incomplete: false,
    inCycle: false,
    hidden: 0,
    ...more,
  };
}

function graph(objects: GraphObject[], ...edges: [string, string, boolean?][]): Graph {
  const arrows = edges.map(([from, to, inCycle = false]) => ({ from, to, inCycle }));
  return { objects, edges: arrows, total: objects.length, findings: [] };
}

function step(number: number, more: Partial<Step> = {}): Step {
  const usual = { depth: 0, action: "assigns `a`", code: "val a = 1", findings: [], starts: [] };
  return { number, kind: "field", location: at(number), ...usual, ...more };
}

function order(name: string, steps: Step[] = [], line = 0): Order {
  const rest = { kind: "class", remark: "", findings: [], heirs: [], location: at(line) };
  return { name, timeline: { name, label: name, steps, ...rest } };
}

function draw(shown: Order) {
  const { document, Event } = parseHTML("<html><body></body></html>");
  Object.assign(globalThis, { document }, "navigator" in globalThis ? {} : { navigator: {} });
  const sent: ToPanel[] = [];
  const canvas = { room: ROOM, measure, viewpoint: {} };
  document.body.append(...drawOrder(shown, canvas, (message) => sent.push(message)));
  return {
    sent,
    texts: (selector: string) =>
      Array.from(document.querySelectorAll(selector), (it) => it.textContent),
    click: (selector: string) =>
      document.querySelector(selector)?.dispatchEvent(new Event("click", { bubbles: true })),
  };
}

test("an early read is marked up to the step that assigns the field", () => {
  const read = {
    rule: "uninitialized-read",
    message: "`a` is null.",
    assignedAt: 4,
    location: at(9),
  };
  const faulty = step(2, { findings: [{ ...read, severity: "warning" }] });
  const page = draw(order("Crate", [step(1), faulty, step(3), step(4), step(5)]));
  assert.deepEqual(page.texts(".faulty .number"), ["2"]);
  assert.deepEqual(page.texts(".waiting .number"), ["2", "3"]);
  assert.deepEqual(page.texts(".step.late .tag"), ["too late for step 2"]);
  page.click(".finding");
  page.click(".late .summary");
  assert.deepEqual(page.sent, [
    { action: "reveal", location: at(9) },
    { action: "reveal", location: at(4) },
  ]);
});

test("a trait leads to the classes that read early", () => {
  const { name, timeline } = order("Parcel");
  const heirs = [{ name: "post.Crate", label: "Crate", location: at(3) }];
  const page = draw({ name, timeline: { ...timeline, heirs } });
  page.click(".heirs .tag");
  assert.deepEqual(page.sent, [{ action: "centre", name: "post.Crate", location: at(3) }]);
});

test("a step names the objects that it starts", () => {
  const starts = [object("Hen.Nest"), object("Henry", { inCycle: true })];
  const page = draw(order("Hen", [step(1, { starts })]));
  assert.deepEqual(page.texts(".step.cycle .tag"), ["Nest", "Henry (cycle)"]);
});

test("source text stays text", () => {
  const findings = [
    { rule: "syntax", severity: "info", message: `\`${MARKUP}\` ${MARKUP}` },
  ] as const;
  const steps = [step(1, { code: MARKUP, action: MARKUP, findings })];
  const page = draw({ ...order(MARKUP, steps), graph: graph([object(MARKUP)]) });
  assert.deepEqual(page.texts("img"), []);
  assert.deepEqual(page.texts(".source"), [MARKUP]);
  assert.deepEqual(page.texts(".object > text"), [MARKUP]);
});

test("a cycle is marked, and a badge leads to what is left out", () => {
  const objects = [
    object("Hen", { inCycle: true }),
    object("Egg", { inCycle: true }),
    object("constructor", { hidden: 3, location: at(7) }),
  ];
  const part = graph(objects, ["Hen", "Egg", true], ["Egg", "Hen", true], ["Hen", "constructor"]);
  const page = draw({ ...order("Hen"), graph: { ...part, total: 40 } });
  assert.deepEqual(page.texts(".object.cycle > text"), ["Hen", "Egg"]);
  assert.deepEqual(page.texts(".chosen > text"), ["Hen"]);
  assert.equal(page.texts(".arrow.cycle").length, 2);
  assert.match(page.texts(".legend").join(), /3 of 40/);
  page.click(".more");
  assert.deepEqual(page.sent, [{ action: "centre", name: "constructor$", location: at(7) }]);
});

test("a graph that is too wide is turned sideways", () => {
  const leaves = Array.from({ length: 10 }, (_, i) => `LongLeafName${i}`);
  const fan = graph(
    ["Root", ...leaves].map((name) => object(name)),
    ...leaves.map((leaf): [string, string] => ["Root", leaf]),
  );
  const columns = (width: number) =>
    new Set(
      layOut(fan, { ...ROOM, width }, measure)
        .boxes.slice(1)
        .map(({ x }) => x),
    ).size;
  assert.equal(columns(5000), 10);
  assert.equal(columns(500), 1);
});

test("names are as short as still tells the objects apart", () => {
  const objects = [
    object("p.Gen.Choose", { label: "Gen.Choose" }),
    object("p.Gen.Options", { label: "Gen.Options" }),
    object("p.Test.Options", { label: "Test.Options" }),
    object("p.Host@js/Host.scala", { label: "Host" }),
    object("p.Host@jvm/Host.scala", { label: "Host" }),
  ];
  assert.equal(
    textsOf(objects).join(" "),
    "Choose Gen.Options Test.Options p.Host@js/Host.scala p.Host@jvm/Host.scala",
  );
});

test("a place is its file's name and its line", () => {
  assert.equal(
    placeOf({ location: at(2, "file:///a/Caf%C3%A9%20100%.scala") }),
    "Café 100%.scala:3",
  );
  assert.equal(placeOf({ location: null }), "");
});

test("the page may load only its own script and style", () => {
  const html = pageOf({ script: "s.js", style: "s.css", source: "own:" }, "N");
  assert.match(html, /default-src 'none'; style-src own:; script-src 'nonce-N';/);
  assert.doesNotMatch(html, /unsafe-/);
});

const CURSOR = { textDocument: { uri: at(0).uri }, position: { line: 5, character: 2 } };

test("the view follows its class, and returns to it after half-typed text", async () => {
  const answers = [order("Crate", [], 3), order("Other", [], 9), order("Crate", [], 4), null];
  const asked: OrderParams[] = [];
  const subject = new Subject(CURSOR, (params) =>
    Promise.resolve(answers[asked.push(params) - 1] ?? null),
  );
  while (asked.length < answers.length) {
    await subject.view();
  }
  assert.deepEqual(
    asked.map(({ name, position }) => `${name ?? "?"}:${position.line}`),
    ["?:5", "Crate:3", "Crate:3", "Crate:4"],
  );
});

test("an answer that was overtaken is dropped, and a failure is shown", async () => {
  const subject = new Subject(CURSOR, () => Promise.reject(new Error("No server.")));
  assert.deepEqual(await Promise.all([subject.view(), subject.view()]), [
    undefined,
    { notice: "The order cannot be shown. No server." },
  ]);
});
