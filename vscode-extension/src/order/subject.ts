// What the view is about, kept through edits.
import type { Location } from "vscode-languageclient";
import type { Order, OrderParams, ToPage } from "./protocol";

export type Ask = (params: OrderParams) => Promise<Order | null>;

export function paramsOf(name: string, { uri, range }: Location): OrderParams {
  return { textDocument: { uri }, position: range.start, name };
}

export class Subject {
  private lastQuestion = 0;

  constructor(
    private params: OrderParams,
    private readonly ask: Ask,
  ) {}

  /** What to show now; nothing if a later call has overtaken this one. */
  async view(): Promise<ToPage | undefined> {
    const question = ++this.lastQuestion;
    const view = await this.ask(this.params).then(
      (order): ToPage => (order ? { order } : { notice: NOTHING }),
      (error: unknown): ToPage => ({
        notice: `The order cannot be shown. ${error instanceof Error ? error.message : String(error)}`,
      }),
    );
    if (question !== this.lastQuestion) {
      return undefined;
    }
    if ("order" in view) {
      this.follow(view.order);
    }
    return view;
  }

  /**
   * The name outlasts edits that move the definition, and the position outlasts a renaming. The
   * first name is kept, so that the view comes back to it after half-typed text has hidden it.
   */
  private follow({ name, timeline }: Order): void {
    if (timeline.location && name === (this.params.name ?? name)) {
      this.params = paramsOf(name, timeline.location);
    }
  }
}

const NOTHING = "This file has no class or object, or is not checked by safeinit.";
