import { copyArgs } from "../values/copy.js";
import { directionsOf, type Pair, type Values } from "../values/pair.js";
import { partsOf, type Path, replaceAt } from "../values/parts.js";
import { expectedParts } from "../values/related.js";
import type { Example, VariedRun, Varier } from "../varier.js";

/** Two sets of places in a case that hold equal values, so that the assertion may be comparing them. */
export interface Sides {
  example: Example;
  left: readonly Path[];
  right: readonly Path[];
  /** Turns the left value into what that side needs. If it gives `undefined`, the pair is not tried. */
  toLeft?: ((value: unknown) => unknown) | undefined;
}

/** What the assertion made of a pair. */
export interface Answer {
  pair: Pair;
  run: VariedRun;
  /** Left out if it crashed or refused. */
  verdict: "same" | "different" | undefined;
}

/** Asks the assertion whether two values are equal, by putting them where its case has two equal ones. */
export class Comparison {
  readonly varier: Varier;
  readonly sides: Sides;

  constructor(varier: Varier, sides: Sides) {
    this.varier = varier;
    this.sides = sides;
  }

  async isSame(values: Values, { mayLoop = false } = {}): Promise<boolean> {
    return (await this.#ask({ name: "", values }, mayLoop))?.verdict === "same";
  }

  async isDifferent(values: Values): Promise<boolean> {
    return (await this.#ask({ name: "", values }))?.verdict === "different";
  }

  /** Whether the verdict follows equality alone: each value equals its copy, and differs from the other both ways. */
  async tellsApart([a, b]: Values): Promise<boolean> {
    return (
      // It is not yet known that the assertion takes values of this type.
      (await this.isSame(withCopy(a), { mayLoop: true })) &&
      (await this.#ask({ name: "", values: [a, b] }, true))?.verdict === "different" &&
      (await this.isDifferent([b, a])) &&
      (await this.isSame(withCopy(b)))
    );
  }

  /** The answers that are not the expected one, to pairs whose controls hold. */
  async surprises(pairs: readonly Pair[], expected: "same" | "different"): Promise<Answer[]> {
    const answers: Answer[] = [];
    for (const pair of pairs.flatMap(directionsOf)) {
      if (this.#namesKeyOf(pair)) continue;
      const answer = await this.#ask(pair);
      if (answer && answer.verdict !== expected && (await this.#controlsHold(pair))) answers.push(answer);
    }
    return answers;
  }

  // A case such as `excluding("a")` may give that key a meaning of its own.
  #namesKeyOf({ values }: Pair): boolean {
    const named = expectedParts(this.sides.example.args).map(({ value }) => value);
    return partsOf(values).some(({ path }) => typeof path.at(-1) === "string" && named.includes(path.at(-1)));
  }

  async #controlsHold({ values: [left], ifDifferent = [], ifSame = [] }: Pair): Promise<boolean> {
    // `subject` may lose a part of the value, as JSON does. Then the assertion never saw the pair.
    if (this.sides.example.source && !(await this.isSame(withCopy(left)))) return false;
    for (const values of ifDifferent) if (!(await this.isDifferent(values))) return false;
    for (const values of ifSame) if (!(await this.isSame(values))) return false;
    return true;
  }

  async #ask(pair: Pair, mayLoop = false): Promise<Answer | undefined> {
    const { example, left, right, toLeft } = this.sides;
    const leftValue = toLeft ? toLeft(pair.values[0]) : pair.values[0];
    if (toLeft && leftValue === undefined) return undefined;
    const put = (args: unknown[], paths: readonly Path[], value: unknown): unknown[] =>
      paths.reduce((edited, path) => replaceAt(edited, path, value), args);
    const edit = (args: unknown[]): unknown[] => put(put(args, left, leftValue), right, pair.values[1]);
    const run = await this.varier.vary(example, edit, { mayLoop });
    if (!run) return undefined;
    const judged = run.outcome === "pass" || this.varier.failed(run);
    // The case itself shows which verdict equal values get.
    const isSame = (run.outcome === "pass") === example.row.passes;
    return { pair, run, verdict: !judged ? undefined : isSame ? "same" : "different" };
  }
}

function withCopy(value: unknown): Values {
  return [value, copyArgs([value])[0]];
}
