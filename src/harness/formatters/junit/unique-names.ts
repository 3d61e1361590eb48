/** A slot holds the two halves of a hash, and how often that hash has come. */
const SLOT = 3;

/**
 * Numbers the repeats of a name: "a", "a (2)", "a (3)". It keeps hashes outside the heap, not names, since a file
 * may have millions of results. If two names ever share a hash, the second is numbered without need.
 */
export class UniqueNames {
  #table = new Int32Array(16 * SLOT);
  #size = 0;

  /** The name itself the first time, and after that one that has not been given out. */
  take(name: string): string {
    let unique = name;
    while (this.#count(unique) > 1) unique = `${name} (${this.#count(`\0${name}`) + 1})`;
    return unique;
  }

  /** Counts one more use of a text, and says how many there have been. */
  #count(text: string): number {
    let [high, low] = [0x811c9dc5 | 0, text.length];
    for (let index = 0; index < text.length; index++) {
      high = Math.imul(high ^ text.charCodeAt(index), 0x01000193);
      low = Math.imul(low ^ (low >>> 15) ^ text.charCodeAt(index), 0x5bd1e995);
    }
    if (this.#size * SLOT * 2 >= this.#table.length) this.#grow();
    return this.#add(high, low, 1);
  }

  #add(high: number, low: number, uses: number): number {
    const table = this.#table;
    let at = (((high ^ (low >>> 8)) >>> 0) % (table.length / SLOT)) * SLOT;
    while (table[at + 2] !== 0 && (table[at] !== high || table[at + 1] !== low))
      at = (at + SLOT) % table.length;
    const before = table[at + 2] as number;
    if (before === 0) this.#size++;
    [table[at], table[at + 1], table[at + 2]] = [high, low, before + uses];
    return before + uses;
  }

  #grow(): void {
    const old = this.#table;
    [this.#table, this.#size] = [new Int32Array(old.length * 2), 0];
    for (let at = 0; at < old.length; at += SLOT) {
      if (old[at + 2] !== 0) this.#add(old[at] as number, old[at + 1] as number, old[at + 2] as number);
    }
  }
}
