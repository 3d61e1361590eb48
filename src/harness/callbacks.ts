import { checkFunction, refuse } from "../text/usage.js";
import type { Callbacks } from "./types.js";

const NAMES = ["beforeRuntests", "parserArgs", "madeParser", "afterTest", "afterRuntests"];

type Callback = (...args: unknown[]) => unknown;

/** Callbacks, in the order in which they were added. */
export class CallbackList {
  readonly #entries: [name: string, callback: Callback][];

  constructor(inherited?: CallbackList) {
    this.#entries = inherited ? [...inherited.#entries] : [];
  }

  add(name: string, callback: unknown): void {
    checkCallback(name, callback);
    this.#entries.push([name, callback as Callback]);
  }

  async call<Name extends keyof Callbacks>(name: Name, ...args: Parameters<Callbacks[Name]>): Promise<void> {
    for (const [, callback] of this.#entries.filter((entry) => entry[0] === name)) await callback(...args);
  }
}

/** Refuses a misspelt name, whose callback would never be called. */
export function checkCallback(name: string, callback: unknown): void {
  if (!NAMES.includes(name)) refuse("A callback's name", `one of ${NAMES.join(", ")}`, name);
  checkFunction(`The callback ${name}`, callback);
}
