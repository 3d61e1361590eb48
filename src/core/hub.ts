import { showPlace } from "../text/frames.js";
import { defaultSettings, type TapSettings } from "./tap-settings.js";
import { type Event, resultAt, type ResultEvent, type Site, type Subtest } from "./events.js";
import { type Hook, passThroughHooks } from "./hooks.js";
import { Tally } from "./tally.js";

/** One reading of a hub's events: TAP text, a thrown error, or a list. */
export interface Sink {
  write(event: Event, hub: Hub): void;
  /** A sink for the events of a subtest as they happen. Without one, they come with its result. */
  openSubtest?(subtest: Subtest, todo: boolean): Sink | undefined;
  /** Ends the run after a skip-all or a bail-out. */
  stop?(hub: Hub): void;
  /** Takes a failure that no running assertion can answer for. Without this, the parent's sink does. */
  failRun?(failure: ResultEvent): void;
  /** Told that the hub is about to wait for something, and so must not end unchecked. It may refuse, by throwing. */
  watch?(pending?: PendingCheck): void;
  /** Set when the place of a passing result is never read, which spares a stack trace. */
  readonly ignoresPlaceOfPass?: boolean;
  /** Set when its run is judged as the process exits, which may be in the middle of a check. */
  readonly judgesAtExit?: boolean;
  /** How it writes, if it writes TAP. */
  readonly settings?: TapSettings | undefined;
}

/** Something that has begun and must end before its hub does. It describes the failure if it has not. */
export type PendingCheck = (() => ResultEvent) & { deferrable?: boolean };

/** Lets a pending check stay open past `doneTesting`. A skip-all or a bail-out drops it. */
export function deferrable(pending: PendingCheck): PendingCheck {
  return Object.assign(pending, { deferrable: true });
}

/** A function that is to run before its hub's final plan. */
interface FollowUp {
  readonly fn: () => unknown;
  readonly site: Site;
  readonly cancel: () => void;
}

/** Another thread that sends a hub results. The final plan waits for it. */
export interface ResultSource {
  /** Delivers what has been sent so far. */
  drain(): void;
  /** Settles when all is delivered, and the hub has lost this source. */
  readonly ended: Promise<unknown>;
}

/** Whose hub it is. Hooks and settings reach into a host's tests and into subtests, but not into the others. */
export type Role = "host" | "subtest" | "group" | "capture";

/** Receives the events of one run, subtest or capture, keeps their count, and hands them to its sink. */
export class Hub extends Tally {
  readonly sink: Sink;
  readonly parent: Hub | undefined;
  readonly role: Role;
  /** The hub whose hooks and settings reach this one: as a rule the parent, if any. */
  outer: Hub | undefined;
  /** While set, new assertions report there instead. */
  redirect: Hub | undefined;
  /** Set when the end of the script is not to be judged. */
  noEnding = false;
  /** What a failure does to the run. Unset, it is as in the outer hub. */
  onFail: "die" | "bail" | "go on" | undefined;
  hooks: Set<Hook> | undefined;
  followUps: Set<FollowUp> | undefined;
  plugins: Map<object, { config: unknown; value?: unknown }> | undefined;
  sources: Set<ResultSource> | undefined;
  #closed = false;
  #pending: Set<PendingCheck> | undefined;
  #settings: TapSettings | undefined;

  constructor(sink: Sink, parent?: Hub, role: Role = "capture") {
    super();
    this.sink = sink;
    this.parent = parent;
    this.role = role;
    this.outer = role === "host" || role === "subtest" ? parent : undefined;
  }

  /** Whether it has ended, so that a result which still comes fails the run. */
  get closed(): boolean {
    return this.#closed;
  }

  /** Whether any check is pending. */
  get waiting(): boolean {
    return this.#pending !== undefined && this.#pending.size > 0;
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
  failRun(failure: ResultEvent): void {
    if (this.sink.failRun) this.sink.failRun(failure);
    else this.parent?.failRun(failure);
  }

  /** Records a pending check. A hub that has closed passes it to its parent. */
  addPending(pending: PendingCheck): void {
    if (this.closed) return this.parent?.addPending(pending);
    this.sink.watch?.(pending);
    (this.#pending ??= new Set()).add(pending);
  }

  /** Removes a check that has ended, from this hub or from the one that took it over. */
  settlePending(pending: PendingCheck): void {
    if (!this.#pending?.delete(pending)) this.parent?.settlePending(pending);
  }

  /** Removes the open pending checks and returns them. Before the hub's `final` moment, the deferrable ones stay. */
  takePending(final = true): PendingCheck[] {
    for (const source of this.sources ?? []) source.drain();
    if (!this.#pending) return [];
    const pendingChecks = [...this.#pending].filter((pending) => final || !pending.deferrable);
    for (const pending of pendingChecks) this.#pending.delete(pending);
    const stopped = this.skipAll !== undefined || this.bailOut !== undefined;
    return pendingChecks.filter((pending) => !(stopped && pending.deferrable));
  }

  /** From now on a result fails the run, and the parent answers for what is still open. */
  close(): void {
    this.#closed = true;
    for (const pending of this.takePending()) this.parent?.addPending(pending);
  }

  // Node 20 prints a promise with its asynchronous context, which holds this hub.
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return "[Hub]";
  }

  #record(event: Event): void {
    this.add(event);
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
    this.failRun(
      resultAt(event, false, "a result arrived after its capture or test had closed", diag.join("\n")),
    );
  }
}
