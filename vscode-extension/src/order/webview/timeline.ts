// A construction as a line of steps. The line changes colour from an early read to the assignment.
import type { Finding, Step, Timeline } from "../protocol";
import { element, linked, placeOf, prose, type Send } from "./dom";

interface EarlyRead {
  readonly from: number;
  readonly until: number;
}

export function drawTimeline({ steps, label }: Timeline, send: Send): HTMLElement {
  if (steps.length === 0) {
    return element("p", "remark", "It has nothing to initialize.");
  }
  const reads = steps.flatMap((step) =>
    step.findings.flatMap(({ assignedAt }) =>
      assignedAt === undefined ? [] : [{ from: step.number, until: assignedAt }],
    ),
  );
  return element("ol", "timeline", ...steps.map((step) => drawStep(step, label, reads, send)));
}

export function drawFinding(finding: Finding, send: Send): HTMLElement {
  const facts = [finding.rule, placeOf(finding)];
  if (finding.assignedAt !== undefined) {
    facts.push(`assigned at step ${finding.assignedAt}`);
  }
  const card = element(
    "div",
    `finding ${finding.severity} ${finding.rule}`,
    element("div", "", ...prose(finding.message)),
    element("div", "facts", facts.filter(Boolean).join(" · ")),
  );
  return linked(card, finding, send);
}

function drawStep(step: Step, owner: string, reads: readonly EarlyRead[], send: Send): HTMLElement {
  const { number } = step;
  const readers = new Set(reads.filter(({ until }) => until === number).map(({ from }) => from));
  const tags = drawStarts(step, owner, send);
  if (readers.size > 0) {
    const where = `step${readers.size > 1 ? "s" : ""} ${[...readers].join(", ")}`;
    tags.unshift(element("span", "tag late", `too late for ${where}`));
  }
  const heading = element(
    "div",
    "heading",
    element("span", "action", ...prose(step.action)),
    element("span", "place", placeOf(step)),
  );
  const code = step.code ? [element("code", "source", step.code)] : [];
  return element(
    "li",
    {
      step: true,
      [step.kind]: true,
      faulty: step.findings.some(({ severity }) => severity !== "info"),
      cycle: step.starts.some(({ inCycle }) => inCycle),
      late: readers.size > 0,
      waiting: reads.some(({ from, until }) => from <= number && number < until),
    },
    element("span", "number", String(number)),
    ...Array.from({ length: step.depth }, () => element("span", "indent")),
    element(
      "div",
      "content",
      linked(element("div", "summary", heading, ...code), step, send),
      element("div", "tags", ...tags),
      ...step.findings.map((finding) => drawFinding(finding, send)),
    ),
  );
}

/** Objects inside the owner go by the rest of their names. */
function drawStarts({ starts }: Step, owner: string, send: Send): HTMLElement[] {
  const tags = starts.map((start) => {
    const { label, inCycle } = start;
    const name = label.startsWith(`${owner}.`) ? label.slice(owner.length + 1) : label;
    const tag = element("span", { tag: true, cycle: inCycle }, name, inCycle ? " (cycle)" : "");
    return linked(tag, start, send);
  });
  return tags.length > 0 ? [element("span", "facts", "starts"), ...tags] : [];
}
