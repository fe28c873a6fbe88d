// Puts the page together.
import type { Named, Order } from "../protocol";
import { element, linked, placeOf, type Send } from "./dom";
import { type Canvas, drawGraph } from "./graph";
import { drawFinding, drawTimeline } from "./timeline";

export function drawOrder({ timeline, graph }: Order, canvas: Canvas, send: Send): HTMLElement[] {
  const title = element("h1", "", element("span", "kind", timeline.kind), " ", timeline.label);
  const where = [timeline.name !== timeline.label && timeline.name, placeOf(timeline)];
  const place = element("div", "place", where.filter(Boolean).join(" · "));
  // Code that could not be read may bear on both the graph and the timeline.
  const findings = new Map(
    [...timeline.findings, ...(graph?.findings ?? [])].map((one) => [JSON.stringify(one), one]),
  );
  return [
    linked(element("header", "", title, place), timeline, send),
    ...[...findings.values()].map((finding) => drawFinding(finding, send)),
    ...(graph ? [element("h2", "", "Objects"), drawGraph(graph, timeline.name, canvas, send)] : []),
    element("h2", "", "Step by step"),
    ...(timeline.remark ? [element("p", "remark", timeline.remark)] : []),
    ...(timeline.heirs.length > 0 ? [drawHeirs(timeline.heirs, send)] : []),
    drawTimeline(timeline, send),
  ];
}

function drawHeirs(heirs: readonly Named[], send: Send): HTMLElement {
  const links = heirs.map((heir) =>
    linked(element("span", "tag late", heir.label), heir, send, heir.name),
  );
  return element("p", "heirs", "See the early reads in", ...links);
}
