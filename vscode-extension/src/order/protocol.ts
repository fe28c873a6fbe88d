// The answer to `safeinit/order`, and what the panel and its page say to each other.
import type { Location, Position } from "vscode-languageclient";

export interface OrderParams {
  readonly textDocument: { readonly uri: string };
  readonly position: Position;
  readonly name?: string;
}

/** Code that the editor cannot open has no location. */
export interface Placed {
  readonly location?: Location | null;
}

export interface Named extends Placed {
  readonly name: string;
  readonly label: string;
}

export interface Finding extends Placed {
  readonly rule: string;
  readonly severity: "info" | "warning" | "error";
  readonly message: string;
  readonly assignedAt?: number;
}

export interface Step extends Placed {
  readonly number: number;
  readonly depth: number;
  readonly kind: "parameter" | "constructor" | "trait" | "library" | "field" | "statement";
  readonly action: string;
  readonly code: string;
  readonly findings: readonly Finding[];
  readonly starts: readonly (Named & { readonly inCycle: boolean })[];
}

export interface Timeline extends Named {
  readonly kind: string;
  readonly remark: string;
  readonly steps: readonly Step[];
  readonly heirs: readonly Named[];
  readonly findings: readonly Finding[];
}

export interface GraphObject extends Named {
  readonly exactName: string;
  readonly incomplete: boolean;
  readonly inCycle: boolean;
  readonly hidden: number;
}

export interface Edge extends Placed {
  readonly from: string;
  readonly to: string;
  readonly inCycle: boolean;
}

export interface Graph {
  readonly objects: readonly GraphObject[];
  readonly edges: readonly Edge[];
  readonly total: number;
  readonly findings: readonly Finding[];
}

export interface Order {
  readonly name: string;
  readonly timeline: Timeline;
  readonly graph?: Graph;
}

export type ToPage = { readonly order: Order } | { readonly notice: string };

export type ToPanel =
  | { readonly action: "ready" }
  | { readonly action: "reveal"; readonly location: Location }
  | { readonly action: "centre"; readonly location: Location; readonly name: string };
