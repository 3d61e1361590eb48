import type { Place } from "../text/frames.js";
import { asText } from "../text/show.js";
import { checkCount, checkKeys, refuse } from "../text/usage.js";
import { attempt, unwrap } from "./attempt.js";
import { Call } from "./call.js";
import {
  type Comparison,
  type Event,
  resultAt,
  type ResultEvent,
  type Site,
  type UserEvents,
} from "./events.js";
import { currentHub } from "./current-hub.js";
import type { Hub } from "./hub.js";
import { bailOutOf, declarePlan, finishTesting } from "./planning.js";
import { currentScope, runInScope, type Scope, todoFor } from "./scope.js";
import { type Callable, NOWHERE } from "./site.js";
import { stopIfAsked } from "./stop-on-fail.js";
import { type Diag, diagOfVerdict, toDiagText, toName, toVerdict } from "./verdict.js";

/** What an assertion reports through. `file` and `line` are the place that it blames. */
export interface Context extends Place {
  /**
   * Reports one result and returns its verdict. `diag` is shown on failure only; `comparison` lets a runner
   * show its own diff. The runner does so only if `diag` has one line, since a longer one is taken to show
   * the values itself.
   */
  ok(pass: unknown, name?: string, diag?: Diag, comparison?: Comparison): boolean;
  /** Writes a message that a reader should see. Returns `false`, so it can follow `ok(...) ||`. */
  diag(...parts: unknown[]): false;
  /** Writes a message for verbose output only. */
  note(...parts: unknown[]): void;
  /** Reports `count` results as skipped. */
  skip(why?: string, count?: number): void;
  /** Declares how many results there are to be. */
  plan(count: number): void;
  /** Ends the whole run as a failure. */
  bail(why?: string): void;
  /** Declares that all results are in, and optionally how many there should have been. */
  doneTesting(count?: number): void;
  /** Runs a callback that the caller gave. Assertions inside it blame their own lines. */
  invoke<Value>(callback: () => Value): Value;
  /**
   * A context for later use, as from a timer or a follow-up. It keeps this one's place and its run. A result
   * that comes after that run has ended is a failure.
   */
  snapshot(): Context;
  /** Sends an event of a type that users have defined: see {@link UserEvents}. */
  emit<Type extends keyof UserEvents>(type: Type, data: UserEvents[Type]): void;
}

/** Options of {@link context}. */
export interface ContextOptions {
  /** How many frames further out the blame goes. A helper of an assertion passes 1. */
  level?: number;
}

/**
 * The context for an assertion written as a plain function. It blames the line that called that function.
 *
 * Call it before any `await`.
 */
export function context(options: ContextOptions = {}): Context {
  checkKeys("The options of context()", options, ["level"]);
  const { level = 0 } = options;
  checkCount("The level given to context()", level);
  return contextAbove(context, level + 1);
}

/** A context that blames the line `skip` frames above the call of `entry`, unless an assertion is running. */
export function contextAbove(entry: Callable, skip = 0): HubContext {
  const scope = currentScope();
  const call = scope.call ?? new Call(entry, skip, scope.callback);
  call.site();
  return new HubContext(scope, call);
}

const OWN_TYPES: unknown[] = ["result", "diag", "note", "plan", "bail"];

/** A {@link Context}, with the parts that Proofmark's own tools use. */
export class HubContext implements Context {
  /** The scope in which the assertion was called. */
  readonly scope: Scope;
  readonly call: Call;
  readonly hub: Hub;

  constructor(scope: Scope, call: Call, hub = currentHub(scope)) {
    this.scope = scope;
    this.call = call;
    this.hub = hub;
  }

  get file(): string {
    return this.call.site().file;
  }

  get line(): number {
    return this.call.site().line;
  }

  /** The reason, while a TODO is in force. */
  get todo(): string | undefined {
    return todoFor(this.scope, this.hub)?.reason;
  }

  ok(value: unknown, name?: string, diag?: Diag, comparison?: Comparison): boolean {
    const pass = toVerdict(value);
    const text = pass ? "" : toDiagText(diag) || diagOfVerdict(value);
    const result = resultAt(this.#siteFor(pass), pass, toName(name), text);
    if (comparison && !pass) [result.actual, result.expected] = [comparison.actual, comparison.expected];
    else if (comparison && this.hub.captured) result.compared = comparison;
    return this.report(result);
  }

  diag(...parts: unknown[]): false {
    const message = parts.map(asText).join("");
    if (parts.length > 0)
      this.send({ type: "diag", message, ...(this.todo !== undefined && { todo: true }) });
    return false;
  }

  note(...parts: unknown[]): void {
    if (parts.length > 0) this.send({ type: "note", message: parts.map(asText).join("") });
  }

  skip(why = "", count = 1): void {
    checkCount("The number of tests to skip", count);
    const skipped = resultAt(this.call.site(), true, undefined);
    for (let left = count; left > 0; left--)
      this.report({ ...skipped, directive: "skip", reason: asText(why) });
  }

  plan(count: number): void {
    declarePlan(this.hub, count);
  }

  bail(why = ""): void {
    bailOutOf(this.hub, asText(why));
  }

  doneTesting(count?: number): void {
    finishTesting(this.hub, this.call.site(), count);
  }

  invoke<Value>(callback: () => Value, changes?: Scope): Value {
    // Once the callback runs, another call of this assertion may stand between us and our caller.
    this.call.site();
    const scope = { ...this.scope, callback, ...changes };
    // Through `attempt`, whose frame marks where an asynchronous callback's stack ends.
    return attempt(() => runInScope(scope, () => callback()), unwrap) as Value;
  }

  snapshot(): Context {
    this.call.site();
    return new HubContext(this.scope, this.call, this.hub);
  }

  emit(type: string, data: unknown): void {
    if (typeof type !== "string" || type === "" || OWN_TYPES.includes(type))
      refuse("The type given to emit", `a name of your own, not one of ${OWN_TYPES.join(", ")}`, type);
    // It is no result, so it leaves the assertion with something still to report.
    this.hub.send({ type, data, file: this.file, line: this.line } as unknown as Event);
  }

  /** Sends a ready-made result, under the TODO in force, and returns its verdict. */
  report(result: ResultEvent): boolean {
    const { todo } = this;
    if (todo !== undefined && result.directive === "") [result.directive, result.reason] = ["todo", todo];
    if (todo !== undefined && result.directive === "skip") result.directive = "todo_skip";
    if (todo !== undefined && !result.pass) todoFor(this.scope, this.hub)?.excuse?.(result);
    this.send(result);
    if (!result.pass) stopIfAsked(this, result);
    return result.pass;
  }

  send(event: Event): void {
    this.call.reported = true;
    this.hub.send(event);
  }

  #siteFor(pass: boolean): Site {
    const { hub } = this;
    return pass && hub.sink.ignoresPlaceOfPass && !hub.closed && !hub.hooked ? NOWHERE : this.call.site();
  }
}
