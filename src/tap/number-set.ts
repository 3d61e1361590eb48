import { LIMITS } from "./limits.js";

const BITS = 30;

/** A set of result numbers that takes no room while they come in order, and about a bit each otherwise. */
export class NumberSet {
  /** Every number from 1 to this one is in the set. */
  #run = 0;
  #words: Map<number, number> | undefined;

  /** Adds a number of at least 1, and says whether it is new, or that there is no room for it. */
  add(number: number): "new" | "repeated" | "full" {
    if (number <= this.#run) return "repeated";
    if (!this.#words && number === this.#run + 1) {
      this.#run = number;
      return "new";
    }
    this.#words ??= new Map();
    const index = Math.floor(number / BITS);
    const word = this.#words.get(index) ?? 0;
    if (word === 0 && this.#words.size === LIMITS.scatter) return "full";
    const bit = 1 << (number % BITS);
    this.#words.set(index, word | bit);
    return (word & bit) === 0 ? "new" : "repeated";
  }
}
