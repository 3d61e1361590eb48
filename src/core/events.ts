import type { Place } from "../text/frames.js";

/** The line that an assertion blames, and how the stack stood there. */
export interface Site extends Place {
  /** Frames from the enclosing callback to that line, or `null` where the stack cannot show them. */
  readonly depth: number | null;
  /** The stack trace from that line outwards. */
  readonly stack: string;
}

/** The two values of a comparison, for a runner that shows its own diff. */
export interface Comparison {
  actual?: unknown;
  expected?: unknown;
}

/** An assertion's verdict. */
export interface ResultEvent extends Site, Comparison {
  type: "result";
  /** Whether the assertion held, whatever its directive. */
  pass: boolean;
  name: string | undefined;
  /** The name as another library gave it, if that had colour codes. */
  coloredName?: string;
  directive: "" | "skip" | "todo" | "todo_skip";
  /** Why it is skipped or TODO. */
  reason: string;
  /** The tool's own explanation of a failure. */
  diag: string;
  /** In a capture, the values of a pass or a negation. A runner is not given these, as it would show a diff. */
  compared?: Comparison;
  /** Set when another library decided the verdict and the place. */
  foreign?: boolean;
  /** Set when the assertion would not judge its arguments. */
  refused?: boolean;
  /** Set when no assertion was made: a builder's `currentTest` stepped over this number. */
  gap?: boolean;
  /** What happened inside, when this is the result of a subtest. */
  subtest?: Subtest;
}

/** The two values that a result compared, if it has them. */
export function comparisonOf(result: ResultEvent): Comparison | undefined {
  const { actual, expected, compared } = result;
  return "actual" in result || "expected" in result ? { actual, expected } : compared;
}

/** The inside of a subtest. */
export interface Subtest {
  name: string;
  events: Event[];
}

/** A message that a reader should see. */
export interface DiagEvent {
  type: "diag";
  message: string;
  /** Set when it was written under a TODO. */
  todo?: boolean;
  /** Set when it sums up a run, and so belongs to no one result. */
  summary?: boolean;
}

/** A message for verbose output only. */
export interface NoteEvent {
  type: "note";
  message: string;
}

/** How many results there are to be. */
export interface PlanEvent {
  type: "plan";
  count: number;
  /** The reason, when everything is skipped. */
  skipAll?: string;
}

/** The run cannot go on. */
export interface BailEvent {
  type: "bail";
  reason: string;
}

/**
 * The data of each type of event that users define. Add yours by augmenting the module:
 * `declare module "proofmark" { interface UserEvents { timing: { ms: number } } }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface UserEvents {}

/** An event that `ctx.emit` sent. Hooks and captures see it, and no host prints it. */
export type UserEvent = {
  [Type in keyof UserEvents]: Place & { type: Type; data: UserEvents[Type] };
}[keyof UserEvents];

/** Anything that an assertion tells its hub. */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- `never` until users add to it
export type Event = ResultEvent | DiagEvent | NoteEvent | PlanEvent | BailEvent | UserEvent;

/** A result with no directive. */
export function resultAt(site: Site, pass: boolean, name: string | undefined, diag = ""): ResultEvent {
  const { file, line, depth, stack } = site;
  return { type: "result", pass, name, directive: "", reason: "", diag, file, line, depth, stack };
}

/** Whether an event is a result that fails the run: a TODO failure does not. */
export function isFailure(event: Event): event is ResultEvent & { pass: false } {
  return (
    event.type === "result" && !event.pass && event.directive !== "todo" && event.directive !== "todo_skip"
  );
}

/** Whether an event is a refusal, or a subtest that failed with one inside. */
export function isRefusal(event: Event): boolean {
  if (event.type !== "result" || event.pass) return false;
  return event.refused === true || event.subtest?.events.some(isRefusal) === true;
}
