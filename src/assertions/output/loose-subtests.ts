import type { TapLine } from "../../tap/events.js";

/** Finds indented results that nothing sums up. A harness takes them for noise, even if they say `not ok`. */
export class LooseSubtests {
  /** For each depth, the first line of the subtest that is open there. */
  readonly #open = new Map<number, number>();
  readonly #abandoned: number[] = [];

  read({ kind, depth, line, text }: TapLine): void {
    if (kind === "test" || (kind === "brace" && text.includes("}"))) this.#closeBelow(depth);
    if ((kind === "test" || kind === "plan") && depth > 0 && !this.#open.has(depth))
      this.#open.set(depth, line);
  }

  /** The line on which each of them starts. */
  lines(): number[] {
    return [...this.#abandoned, ...this.#open.values()];
  }

  #closeBelow(depth: number): void {
    for (const [deeper, start] of this.#open) {
      if (deeper > depth + 1) this.#abandoned.push(start);
      if (deeper > depth) this.#open.delete(deeper);
    }
  }
}
