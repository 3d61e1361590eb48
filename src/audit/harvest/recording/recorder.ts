import type { AuditOptions } from "../../spec.js";
import { copyArgs } from "../../values/copy.js";

/** Calls an assertion with its subject, and then its own arguments. */
export type Caller = (...args: unknown[]) => unknown;

/** The two ways to call an assertion. */
export interface Forms {
  assert: Caller;
  negated: Caller;
}

/** A custom assertion, and the way to call it again. */
export interface Target {
  name: string;
  /** Its name, with the flags that chai's chain had set. Each set of flags is audited on its own. */
  label: string;
  forms: Forms;
  show: AuditOptions["show"];
  /** The library's own assertion of that name, if a plugin has overwritten it. */
  overwritten?: Forms | undefined;
}

/** One call that the suite made. */
export interface RecordedCall {
  args: unknown[];
  /** The arguments as they stood then. */
  copy: unknown[];
  isNegated: boolean;
  /** What the plain form must make of it. It is not known if to wait for it would have hidden a rejection. */
  passes: boolean | undefined;
  testName: string | undefined;
}

/** An assertion with the calls that were kept. */
export interface Recording extends Target {
  calls: RecordedCall[];
  isModifier: boolean;
}

/** Somewhere that custom assertions are registered. */
export interface Source {
  /** Records the calls of all that are there. It may be called again and again. */
  tap(): void;
  /** Puts the assertions back as they were, so that the audit finds none of our frames in their stacks. */
  untap(): void;
}

// For each verdict. It bounds the memory held and the time spent on copies, however large the suite.
const CALLS_KEPT = 8;

/** Keeps the first calls of each assertion. */
export class Recorder {
  /** The name of the test that is running. */
  testName: string | undefined;
  isPaused = false;
  readonly #recordings = new Map<string, Recording>();

  /** Makes an assertion known, so that it is listed even if it is never called. */
  add(target: Target): Recording {
    const recording = this.#recordings.get(target.label) ?? { ...target, calls: [], isModifier: false };
    this.#recordings.set(target.label, recording);
    return recording;
  }

  /** Is told of a call before it is made, and returns what takes its verdict. */
  begin(target: Target, args: unknown[], isNegated: boolean): (passes: boolean | undefined) => void {
    if (this.isPaused) return () => undefined;
    const { calls } = this.add(target);
    const { testName } = this;
    const hasRoom = (passes: boolean | undefined): boolean =>
      calls.filter((call) => call.passes === passes).length < CALLS_KEPT;
    // Most calls end as their test expects, so the others can afford a copy that comes late.
    const copy = hasRoom(!isNegated) ? tryToCopy(args) : undefined;
    return (passes) => {
      if (hasRoom(passes)) calls.push({ args, copy: copy ?? tryToCopy(args), isNegated, passes, testName });
    };
  }

  /** Marks a word of chai's that turned out to be no assertion. */
  markModifier(target: Target): void {
    if (!this.isPaused) this.add(target).isModifier = true;
  }

  /** Hands over all that it has, and starts afresh. */
  take(): Recording[] {
    const recordings = [...this.#recordings.values()];
    this.#recordings.clear();
    return recordings;
  }
}

// No argument, however odd, may make the suite's own call throw.
function tryToCopy(args: unknown[]): unknown[] {
  try {
    return copyArgs(args);
  } catch {
    return args;
  }
}
