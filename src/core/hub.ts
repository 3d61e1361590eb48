import { showPlace } from "../text/frames.js";
import { Ledger } from "./builder/ledger.js";
import { defaultSettings, type TapSettings } from "./builder/settings.js";
import { type Event, isFailure, resultAt, type ResultEvent, type Site, type Subtest } from "./events.js";
import { type Hook, passThroughHooks } from "./hooks/hooks.js";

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
  /** Set when its run is judged as the process exits, which may be in the middle of a check. */
  readonly judgesAtExit?: boolean;
  /** How it writes, if it writes TAP. */
  readonly settings?: TapSettings | undefined;
}

/** Something that has begun and must end before its hub does. It describes the failure if it has not. */
export type Debt = (() => ResultEvent) & { lasting?: boolean };

/** Marks a debt that may stay open past `doneTesting`, and that a skip-all or a bail-out forgives. */
export function lasting(debt: Debt): Debt {
  return Object.assign(debt, { lasting: true });
}

/** A function that is to run before its hub's final plan. */
interface FollowUp {
  readonly fn: () => unknown;
  readonly site: Site;
  readonly cancel: () => void;
}

/** Another thread that sends a hub results. The final plan waits for it. */
export interface Feed {
  /** Delivers what has been sent so far. */
  drain(): void;
  /** Settles when all is delivered, and the hub has lost this feed. */
  readonly ended: Promise<unknown>;
}

/** Whose hub it is. Hooks and settings reach into a host's tests and into subtests, but not into the others. */
export type Role = "host" | "subtest" | "group" | "capture";

/** Receives the events of one run, subtest or capture, keeps their count, and hands them to its sink. */
export class Hub {
  readonly sink: Sink;
  readonly parent: Hub | undefined;
  readonly role: Role;
  /** The parent, if its hooks and settings reach this hub. */
  readonly outer: Hub | undefined;
  readonly ledger = new Ledger();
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
  /** Set when the plan is to be whatever the count is at the end. */
  noPlan = false;
  /** Set when the end of the script is not to be judged. */
  noEnding = false;
  /** What a failure does to the run. Unset, it is as in the outer hub. */
  onFail: "die" | "bail" | "go on" | undefined;
  hooks: Set<Hook> | undefined;
  followUps: Set<FollowUp> | undefined;
  plugins: Map<object, { config: unknown; value?: unknown }> | undefined;
  feeds: Set<Feed> | undefined;
  #debts: Set<Debt> | undefined;
  #settings: TapSettings | undefined;

  constructor(sink: Sink, parent?: Hub, role: Role = "capture") {
    this.sink = sink;
    this.parent = parent;
    this.role = role;
    this.outer = role === "host" || role === "subtest" ? parent : undefined;
  }

  /** Whether a capture takes its events, so that they reach no host. */
  get captured(): boolean {
    return this.role === "capture" || this.parent?.captured === true;
  }

  /** Whether any munger or listener reads its events. */
  get hooked(): boolean {
    return (this.hooks !== undefined && this.hooks.size > 0) || this.outer?.hooked === true;
  }

  /** How its run is written. Where no TAP is written, they are kept and have no effect. */
  get settings(): TapSettings {
    return (this.#settings ??= this.sink.settings ?? this.outer?.settings ?? defaultSettings());
  }

  send(event: Event): void {
    if (this.closed) return this.#sendLate(event);
    if (this.hooked) passThroughHooks(this, event, () => this.#record(event));
    else this.#record(event);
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

  /** Removes the open debts and returns them. Before the hub's `final` moment, the lasting ones stay. */
  takeDebts(final = true): Debt[] {
    for (const feed of this.feeds ?? []) feed.drain();
    if (!this.#debts) return [];
    const debts = [...this.#debts].filter((debt) => final || !debt.lasting);
    for (const debt of debts) this.#debts.delete(debt);
    const stopped = this.skipAll !== undefined || this.bailOut !== undefined;
    return debts.filter((debt) => !(stopped && debt.lasting));
  }

  /** From now on a result fails the run, and the parent answers for what is still open. */
  close(): void {
    this.closed = true;
    for (const debt of this.takeDebts()) this.parent?.owe(debt);
  }

  // Node 20 prints a promise with its asynchronous context, which holds this hub.
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return "[Hub]";
  }

  #record(event: Event): void {
    if (event.type === "result") {
      this.count++;
      this.ledger.add(event);
    }
    if (isFailure(event)) this.failed++;
    if (event.type === "plan") [this.planned, this.skipAll] = [event.count, event.skipAll];
    if (event.type === "bail") this.bailOut = event.reason;
    this.sink.write(event, this);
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
