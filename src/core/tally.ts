import { type Event, isFailure, type Site } from "./events.js";
import { Ledger } from "./ledger.js";

/** The plan of a run and the count of its results. Only its events and these methods change them. */
export class Tally {
  readonly ledger = new Ledger();
  #count = 0;
  #failed = 0;
  #planned: number | undefined;
  #skipAll: string | undefined;
  #bailOut: string | undefined;
  #doneAt: Site | undefined;
  #noPlan = false;

  get count(): number {
    return this.#count;
  }

  get failed(): number {
    return this.#failed;
  }

  get planned(): number | undefined {
    return this.#planned;
  }

  /** The reason of a skip-all, if there was one. */
  get skipAll(): string | undefined {
    return this.#skipAll;
  }

  /** The reason of a bail-out, if there was one. */
  get bailOut(): string | undefined {
    return this.#bailOut;
  }

  /** Where `doneTesting` was called. */
  get doneAt(): Site | undefined {
    return this.#doneAt;
  }

  /** Whether the plan is to be whatever the count is at the end. */
  get noPlan(): boolean {
    return this.#noPlan;
  }

  planAtEnd(): void {
    this.#noPlan = true;
  }

  markDone(site: Site): void {
    this.#doneAt = site;
  }

  /** Forgets all but the first `count` results. Their failures still count. */
  rewindTo(count: number): void {
    this.#count = count;
    this.ledger.truncate(count);
  }

  protected add(event: Event): void {
    if (event.type === "result") {
      this.#count++;
      this.ledger.add(event);
    }
    if (isFailure(event)) this.#failed++;
    if (event.type === "plan") [this.#planned, this.#skipAll] = [event.count, event.skipAll];
    if (event.type === "bail") this.#bailOut = event.reason;
  }
}
