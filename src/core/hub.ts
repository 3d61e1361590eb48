import { showPlace } from "../text/frames.js";
import { type Event, isFailure, resultAt, type ResultEvent, type Site, type Subtest } from "./events.js";

/** One reading of a hub's events: TAP text, a thrown error, or a list. */
export interface Sink {
  write(event: Event, hub: Hub): void;
  /** A sink for the events of a subtest as they happen. Without one, they come with its result. */
  openSubtest?(subtest: Subtest, todo: boolean): Sink | undefined;
  /** Ends the run after a skip-all or a bail-out. */
  stop?(hub: Hub): void;
  /** Takes a failure that no running assertion can answer for. Without this, the parent's sink does. */
  fault?(failure: ResultEvent): void;
  /** Told that the hub now waits for something, and so must not end unchecked. */
  watch?(): void;
  /** Set when the place of a passing result is never read, which spares a stack trace. */
  readonly ignoresPlaceOfPass?: boolean;
}

/** Something that has begun and must end before its hub does. It describes the failure if it has not. */
export type Debt = () => ResultEvent;

/** Receives the events of one run, subtest or capture, keeps their count, and hands them to its sink. */
export class Hub {
  readonly sink: Sink;
  readonly parent: Hub | undefined;
  count = 0;
  failed = 0;
  planned: number | undefined;
  skipAll: string | undefined;
  bailOut: string | undefined;
  /** Where `doneTesting` was called. */
  doneAt: Site | undefined;
  /** While set, new assertions report there instead. */
  redirect: Hub | undefined;
  closed = false;
  #debts: Set<Debt> | undefined;

  constructor(sink: Sink, parent?: Hub) {
    this.sink = sink;
    this.parent = parent;
  }

  send(event: Event): void {
    if (this.closed) return this.#sendLate(event);
    if (event.type === "result") this.count++;
    if (isFailure(event)) this.failed++;
    if (event.type === "plan") [this.planned, this.skipAll] = [event.count, event.skipAll];
    if (event.type === "bail") this.bailOut = event.reason;
    this.sink.write(event, this);
  }

  /** Fails the run, whatever captures lie between. */
  fault(failure: ResultEvent): void {
    if (this.sink.fault) this.sink.fault(failure);
    else this.parent?.fault(failure);
  }

  /** Records a debt. A hub that has closed passes it to its parent. */
  owe(debt: Debt): void {
    if (this.closed) return this.parent?.owe(debt);
    (this.#debts ??= new Set()).add(debt);
    this.sink.watch?.();
  }

  /** Clears a debt, wherever it has been passed to. */
  repay(debt: Debt): void {
    if (!this.#debts?.delete(debt)) this.parent?.repay(debt);
  }

  /** Removes the open debts and returns them. */
  takeDebts(): Debt[] {
    const debts = [...(this.#debts ?? [])];
    this.#debts = undefined;
    return debts;
  }

  /** From now on a result fails the run, and the parent answers for what is still open. */
  close(): void {
    this.closed = true;
    for (const debt of this.takeDebts()) this.parent?.owe(debt);
  }

  #sendLate(event: Event): void {
    if (event.type === "bail") throw new Error(`Bail out! ${event.reason}`);
    if (event.type !== "result") return;
    const what = `${event.pass ? "passing" : "failing"} result${event.name ? ` '${event.name}'` : ""}`;
    const diag = [
      `The ${what} at ${showPlace(event)} came when nothing was left to check it.`,
      "Await the assertion, or return its promise from the callback.",
      ...(event.diag === "" ? [] : [event.diag]),
    ];
    this.fault(
      resultAt(event, false, "a result arrived after its capture or test had closed", diag.join("\n")),
    );
  }
}
