import { types } from "node:util";
import { seededInts } from "../../platform/random.js";
import { isList, isRecord, membersOf, partsOf, type Path, replaceAt } from "./parts.js";
import { STRANGE_TEXT } from "./related.js";

/** Another value for one part of the arguments. */
export interface Replacement {
  path: Path;
  value: unknown;
}

// Fixed, so that a spec always gives the same result.
const SEED = 1;
const DAY_MS = 86_400_000;
const ODD_TEXTS = ["", " ", "\n", ".", "(", "*", "\\", "é", "😀", "0", "toString", STRANGE_TEXT];

/** Makes values of the same shape as those in the cases, and close to them, since bugs live at the boundaries. */
export class RandomValues {
  readonly #between = seededInts(SEED);
  readonly #known: unknown[];

  constructor(cases: readonly (readonly unknown[])[]) {
    const parts = cases.flatMap(partsOf);
    const keys = parts.map(({ path }) => path.at(-1)).filter((step) => typeof step === "string");
    this.#known = [...parts.map(({ value }) => value), ...keys];
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.#between(0, items.length - 1)] as Item;
  }

  /** One to four changes, to be made in this order. A later one may build on the values of those before it. */
  changesTo(args: readonly unknown[]): Replacement[] {
    let current = args;
    return Array.from({ length: this.#between(1, 4) }, () => {
      const parts = partsOf(current);
      const { path, value: old } = this.pick(parts);
      const value = this.#near(
        old,
        parts.map((part) => part.value),
      );
      current = replaceAt(current, path, value);
      return Object.is(value, old) ? [] : [{ path, value }];
    }).flat();
  }

  #near(value: unknown, neighbours: unknown[]): unknown {
    const like = <Type>(is: (other: unknown) => other is Type): Type =>
      this.pick([value, ...this.pick([neighbours, this.#known])].filter(is));
    if (typeof value === "boolean") return !value;
    if (typeof value === "number") return this.#number(like((other) => typeof other === "number"));
    if (typeof value === "bigint")
      return like((other) => typeof other === "bigint") + BigInt(this.#between(-2, 2));
    if (typeof value === "string")
      return this.#text(
        value,
        like((other) => typeof other === "string"),
      );
    if (types.isDate(value)) return this.#date(like(types.isDate));
    if (isList(value)) return this.#list(value, like(isList), neighbours);
    if (types.isSet(value)) return new Set(this.#list([...value], [], neighbours));
    if (types.isMap(value)) return new Map(this.#entries([...value]));
    return isRecord(value) ? Object.fromEntries(this.#entries(membersOf(value))) : value;
  }

  #number(n: number): number {
    const small = this.#between(-12, 12);
    // Adding 0 turns -0 into 0.
    return (
      this.pick([n, n, n + 1, n - 1, -n, 0, n + 0.5, n * 10, n + small, small, this.#between(-1000, 1000)]) +
      0
    );
  }

  #text(text: string, other: string): string {
    const cut = this.#between(0, text.length);
    const [start, end, odd] = [text.slice(0, cut), text.slice(cut), this.pick(ODD_TEXTS)];
    const joined = [text + other, other + text, odd + other, other + odd, start + odd + end];
    return this.pick([other, other, start, end, text.toUpperCase(), text.toLowerCase(), odd, ...joined]);
  }

  #date(date: Date): Date {
    const time = Number.isNaN(date.getTime()) ? 0 : date.getTime();
    const year = new Date(time).getUTCFullYear() + this.pick([0, 0, 0, 1, -1]);
    const day = this.pick([1, 31, this.#between(1, 28)]);
    const otherDay = Date.UTC(year, this.#between(0, 11), day) + (time % DAY_MS);
    const shifted = time + this.pick([0, 1, 1000, 3_600_000, DAY_MS]) * this.pick([1, -1]);
    return new Date(this.pick([otherDay, otherDay, shifted]));
  }

  #list(list: unknown[], other: unknown[], neighbours: unknown[]): unknown[] {
    if (list.length === 0) return [...other];
    const [at, member] = [this.#between(0, list.length - 1), this.pick(list)];
    const added = isList(member) ? member : this.#near(member, neighbours);
    const edits = [list.toSpliced(at, 1), list.toSpliced(at, 0, added), [...list, added], [...list, member]];
    return this.pick([[], [...other], list.toReversed(), list.with(at, member), ...edits]);
  }

  #entries(entries: [unknown, unknown][]): [PropertyKey, unknown][] {
    const key = this.pick([STRANGE_TEXT, ...this.#known.filter((known) => typeof known === "string")]);
    const added = [...entries, [key, entries.length === 0 ? 1 : this.pick(entries)[1]]];
    const fewer = entries.toSpliced(this.#between(0, Math.max(entries.length - 1, 0)), 1);
    return this.pick([[], added, added, fewer, fewer, entries.toReversed()]) as [PropertyKey, unknown][];
  }
}
