// The page's script: draws what the panel sends.
import type { ToPage } from "../protocol";
import { element, type Send } from "./dom";
import type { Viewpoint } from "./graph";
import { drawOrder } from "./view";

declare function acquireVsCodeApi(): { postMessage: Send };

/** The share of the window's height that the graph may take. */
const GRAPH_SHARE = 0.6;

const panel = acquireVsCodeApi();
const send: Send = (message) => {
  panel.postMessage(message);
};
const main = element("main", "");
const ruler = document.createElement("canvas").getContext("2d");
let shown: ToPage = { notice: "Working out the order…" };
let viewpoint: Viewpoint = {};

function measure(text: string): number {
  if (!ruler) {
    return 8 * text.length;
  }
  ruler.font = `600 13px ${getComputedStyle(main).fontFamily}`;
  return ruler.measureText(text).width;
}

function draw(): void {
  if ("order" in shown) {
    const room = { width: main.clientWidth, height: GRAPH_SHARE * window.innerHeight };
    main.replaceChildren(...drawOrder(shown.order, { room, measure, viewpoint }, send));
  } else {
    main.replaceChildren(element("p", "remark", shown.notice));
  }
}

function nameOf(view: ToPage): string | undefined {
  return "order" in view ? view.order.name : undefined;
}

window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  if (JSON.stringify(data) === JSON.stringify(shown)) {
    return;
  }
  if (nameOf(data) !== nameOf(shown)) {
    viewpoint = {};
    window.scrollTo(0, 0);
  }
  shown = data;
  draw();
});
window.addEventListener("resize", draw);
document.body.append(main);
draw();
send({ action: "ready" });
