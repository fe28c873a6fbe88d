// The objects' graph as a picture that can be moved and zoomed.
import { select } from "d3-selection";
import { curveBasis, line } from "d3-shape";
import { type D3ZoomEvent, zoom, zoomIdentity, type ZoomTransform } from "d3-zoom";
import type { Graph } from "../protocol";
import { classNames, element, linked, placeOf, type Send, shape } from "./dom";
import {
  type Arrow,
  type Box,
  layOut,
  type Measure,
  type Point,
  scaleOf,
  type Size,
} from "./layout";

/** How the user has moved the picture. It outlasts a refresh. */
export interface Viewpoint {
  transform?: ZoomTransform;
}

export interface Canvas {
  readonly room: Size;
  readonly measure: Measure;
  readonly viewpoint: Viewpoint;
}

const ZOOM_STEP = 1.4;

const curve = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).curve(curveBasis);

export function drawGraph(graph: Graph, chosen: string, canvas: Canvas, send: Send): HTMLElement {
  const layout = layOut(graph, canvas.room, canvas.measure);
  const scene = shape(
    "g",
    {},
    // Cycles are drawn last, over the other arrows.
    ...layout.arrows
      .toSorted((one, other) => Number(one.edge.inCycle) - Number(other.edge.inCycle))
      .map((arrow) => drawArrow(arrow, send)),
    ...layout.boxes.map((box) => drawBox(box, chosen, send)),
  );
  const picture = shape(
    "svg",
    {
      viewBox: `0 0 ${layout.width} ${layout.height}`,
      height: layout.height * scaleOf(layout, canvas.room),
      "aria-label": "The objects, and which of them need which",
    },
    shape("defs", {}, arrowHead("head"), arrowHead("cycle-head")),
    scene,
  );
  const tools = makeMovable(picture, scene, canvas.viewpoint);
  return element("figure", "graph", picture, element("figcaption", "", legendOf(graph), tools));
}

function drawBox(
  { object, text, x, y, width, height }: Box,
  chosen: string,
  send: Send,
): SVGElement {
  const { name, exactName, inCycle, incomplete, hidden, location } = object;
  const tip = [name, placeOf(object), inCycle && "In a cycle", incomplete && "Not fully checked"];
  const box = shape(
    "g",
    {
      class: classNames({ object: true, chosen: name === chosen, cycle: inCycle, incomplete }),
      transform: `translate(${x} ${y})`,
    },
    shape("title", {}, tip.filter(Boolean).join("\n")),
    shape("rect", { x: -width / 2, y: -height / 2, width, height, rx: 5 }),
    shape("text", {}, text),
  );
  if (hidden > 0) {
    const count = `+${hidden}`;
    const span = 8 + 6 * count.length;
    const badge = shape(
      "g",
      { class: "more", transform: `translate(${width / 2 - 4} ${-height / 2})` },
      shape("title", {}, `${hidden} more next to it. Click to centre on it.`),
      shape("rect", { x: -span / 2, y: -7, width: span, height: 14, rx: 7 }),
      shape("text", {}, count),
    );
    box.append(linked(badge, object, send, exactName));
  }
  if (location) {
    box.addEventListener("dblclick", () => {
      send({ action: "centre", location, name: exactName });
    });
  }
  return linked(box, object, send);
}

function drawArrow({ edge, points }: Arrow, send: Send): SVGElement {
  const d = curve(points) ?? "";
  const arrow = shape(
    "g",
    { class: classNames({ arrow: true, cycle: edge.inCycle }) },
    shape("title", {}, `${edge.from} needs ${edge.to}\n${placeOf(edge)}`),
    shape("path", { class: "reach", d }),
    shape("path", { d, "marker-end": `url(#${edge.inCycle ? "cycle-head" : "head"})` }),
  );
  return linked(arrow, edge, send);
}

function arrowHead(id: string): SVGElement {
  const size = { markerWidth: 9, markerHeight: 8, markerUnits: "userSpaceOnUse" };
  return shape(
    "marker",
    { id, ...size, refX: 8, refY: 4, orient: "auto" },
    shape("path", { d: "M0 0L9 4L0 8z" }),
  );
}

function legendOf({ objects, total }: Graph): HTMLElement {
  const legend = element("span", "legend", element("span", "", "⟶ needs"));
  if (objects.some(({ inCycle }) => inCycle)) {
    legend.append(element("span", "cycle", "⟶ in a cycle"));
  }
  if (objects.length < total) {
    legend.append(element("span", "", `The nearest ${objects.length} of ${total} objects`));
  }
  return legend;
}

/** The wheel alone still scrolls the page. Gives the buttons for zooming. */
function makeMovable(picture: SVGElement, scene: SVGElement, viewpoint: Viewpoint): HTMLElement {
  const selection = select(picture);
  const behaviour = zoom<SVGElement, unknown>()
    .scaleExtent([0.5, 12])
    .clickDistance(4)
    .filter((event: MouseEvent) =>
      event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button,
    )
    .on("zoom", ({ transform }: D3ZoomEvent<SVGElement, unknown>) => {
      viewpoint.transform = transform;
      scene.setAttribute("transform", transform.toString());
    });
  const moveTo = (transform: ZoomTransform) => {
    behaviour.transform(selection, transform);
  };
  const scaleBy = (factor: number) => () => {
    behaviour.scaleBy(selection, factor);
  };
  selection.call(behaviour).on("dblclick.zoom", null);
  if (viewpoint.transform) {
    moveTo(viewpoint.transform);
  }
  return element(
    "span",
    "tools",
    button("−", "Zoom out", scaleBy(1 / ZOOM_STEP)),
    button("+", "Zoom in", scaleBy(ZOOM_STEP)),
    button("Fit", "Show the whole picture", () => {
      moveTo(zoomIdentity);
    }),
  );
}

function button(text: string, title: string, action: () => void): HTMLElement {
  const made = element("button", "", text);
  made.title = title;
  made.addEventListener("click", action);
  return made;
}
