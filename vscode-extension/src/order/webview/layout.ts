// Decides where the objects and their arrows go.
import * as dagre from "@dagrejs/dagre";
import type { Edge, Graph, GraphObject } from "../protocol";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** `x` and `y` are its centre. */
export interface Box extends Point, Size {
  readonly object: GraphObject;
  readonly text: string;
}

export interface Arrow {
  readonly edge: Edge;
  readonly points: readonly Point[];
}

export interface Layout extends Size {
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
}

export type Measure = (text: string) => number;

const BOX_HEIGHT = 28;
const PADDING = 12;
const MOST_LETTERS = 32;

/** Downwards, unless sideways has to shrink less to fit the room. */
export function layOut(graph: Graph, room: Size, measure: Measure): Layout {
  const down = arrange(graph, "TB", measure);
  const across = arrange(graph, "LR", measure);
  return scaleOf(across, room) > scaleOf(down, room) ? across : down;
}

export function scaleOf(picture: Size, room: Size): number {
  return Math.min(1, room.width / picture.width, room.height / picture.height);
}

/** The innermost part of each name, where that tells the objects apart. */
export function textsOf(objects: readonly GraphObject[]): string[] {
  const spellings = objects.map(({ label, name }) => {
    const innermost = label.slice(label.lastIndexOf(".") + 1);
    return [innermost, label, name];
  });
  return spellings.map((own) => {
    const isUnique = (text: string, level: number) =>
      spellings.every((other) => other === own || other[level] !== text);
    const text = own.find(isUnique) ?? "";
    return text.length > MOST_LETTERS ? `…${text.slice(1 - MOST_LETTERS)}` : text;
  });
}

function arrange({ objects, edges }: Graph, rankdir: "TB" | "LR", measure: Measure): Layout {
  const plan = new dagre.graphlib.Graph();
  plan.setGraph({ rankdir, nodesep: 16, edgesep: 14, ranksep: 44, marginx: 16, marginy: 16 });
  // Names such as `constructor` are not safe as keys, so objects go by number.
  const ids = new Map(objects.map(({ name }, i) => [name, String(i)]));
  const texts = textsOf(objects);
  // The library adds the positions to the records that it is given.
  const boxes = objects.map((object, i) => {
    const text = texts[i] ?? "";
    const box = {
      object,
      text,
      x: 0,
      y: 0,
      width: measure(text) + 2 * PADDING,
      height: BOX_HEIGHT,
    };
    plan.setNode(String(i), box);
    return box;
  });
  const arrows = edges.map((edge) => {
    const arrow = { edge, points: [], weight: edge.inCycle ? 3 : 1 };
    plan.setEdge(ids.get(edge.from) ?? "", ids.get(edge.to) ?? "", arrow);
    return arrow;
  });
  dagre.layout(plan);
  const { width, height } = plan.graph() as Size;
  return { width, height, boxes, arrows };
}
