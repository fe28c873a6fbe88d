// Decides whether a server that has ended is started again. Knows nothing of VS Code.

const OUT_OF_MEMORY_STATUS = 3;
const MAX_CRASHES = 5;
const WINDOW_MS = 3 * 60 * 1000;

/** A slow crash in the first check would never reach the other limit, and so repeat for ever. */
const MAX_CRASHES_BEFORE_READY = 3;

export const OUT_OF_MEMORY =
  "safeinit ran out of memory and has stopped. " +
  'Allow it more in the setting safeinit.java.options, such as "-Xmx4g".';

export type Verdict = "restart" | "out of memory" | "keeps crashing";

export class Crashes {
  private times: number[] = [];
  private sinceReady = 0;

  /** Notes that the server has checked the whole workspace. */
  ready(): void {
    this.sinceReady = 0;
  }

  /** Notes that the server has ended unasked. It has no exit status if a signal ended it. */
  record(exitStatus: number | null, now: number): Verdict {
    if (exitStatus === OUT_OF_MEMORY_STATUS) {
      return "out of memory";
    }
    this.times = [...this.times.filter((time) => now - time <= WINDOW_MS), now];
    this.sinceReady++;
    return this.times.length >= MAX_CRASHES || this.sinceReady >= MAX_CRASHES_BEFORE_READY
      ? "keeps crashing"
      : "restart";
  }
}
