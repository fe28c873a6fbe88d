// Builds the page's elements. Strings only ever become text nodes or attribute values.
import type { Placed, ToPanel } from "../protocol";

export type Send = (message: ToPanel) => void;

type Child = Node | string;
type Classes = string | Record<string, boolean>;

export function element(tag: string, classes: Classes, ...children: Child[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = classNames(classes);
  made.append(...children);
  return made;
}

export function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: Child[]
): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}

export function classNames(classes: Classes): string {
  return typeof classes === "string"
    ? classes
    : Object.keys(classes)
        .filter((name) => classes[name])
        .join(" ");
}

/** The server's sentences put names in backquotes. */
export function prose(sentence: string): Child[] {
  return sentence.split("`").map((part, i) => (i % 2 === 0 ? part : element("code", "", part)));
}

/** Makes an element go to the source, or to the view of a definition, by mouse or keyboard. */
export function linked<E extends HTMLElement | SVGElement>(
  target: E,
  { location }: Placed,
  send: Send,
  centreOn?: string,
): E {
  if (location) {
    const follow = (event: Event) => {
      event.stopPropagation();
      send(
        centreOn ? { action: "centre", location, name: centreOn } : { action: "reveal", location },
      );
    };
    target.setAttribute("role", "link");
    target.setAttribute("tabindex", "0");
    target.addEventListener("click", follow);
    target.addEventListener("keydown", (event) => {
      if ((event as KeyboardEvent).key === "Enter") {
        follow(event);
      }
    });
  }
  return target;
}

/** `Crate.scala:4`. */
export function placeOf({ location }: Placed): string {
  if (!location) {
    return "";
  }
  // A percent sign that starts no escape stands for itself.
  const file = location.uri.slice(location.uri.lastIndexOf("/") + 1);
  return `${file.replace(/(%[\da-f]{2})+/gi, decode)}:${location.range.start.line + 1}`;
}

function decode(escapes: string): string {
  const bytes = escapes.split("%").slice(1);
  return new TextDecoder().decode(Uint8Array.from(bytes, (hex) => parseInt(hex, 16)));
}
