import { Allowance } from "./allowance.js";
import { type Audit, call, type Run } from "./call.js";
import { argsOf } from "./cases.js";
import { stopIfEndless } from "./endless.js";
import { saysNo } from "./reading.js";
import { type Form, type Row, type Source, withSubject } from "./spec.js";
import { freshArgsOf, type Trial } from "./trial.js";
import { showCall } from "./values/show-call.js";
import type { Edit } from "./values/simpler.js";
import { takeSnapshot } from "./values/snapshot.js";

/** A case that the assertion judges rightly every time, with a sample of its arguments. */
export interface Example {
  row: Row;
  args: readonly unknown[];
  /** Set if these are the arguments as written, so that an edit comes before `subject`. */
  source?: Source;
}

/** Makes fresh arguments for one call. */
export type MakeArgs = () => Promise<unknown[]>;

/** A call with arguments of the audit's own. */
export interface VariedRun extends Run {
  makeArgs: MakeArgs;
  /** Whether the plain form should pass, if `agreesWith` says. */
  shouldPass: boolean | undefined;
}

interface CallOptions {
  /** The plain form by default. */
  form?: Form | undefined;
  keepChanges?: "all";
  /** Set where the values could send it into an endless loop. To be able to stop a call costs a thread. */
  mayLoop?: boolean;
}

const ROWS_OF_EACH_KIND = 3;

/** Calls the assertion with variations of its cases, until its allowance is spent. */
export class Varier {
  readonly audit: Audit;
  readonly allowance: Allowance;
  readonly runs: VariedRun[] = [];
  readonly examples: Example[];
  /** What `agreesWith` threw, by the arguments that it was asked about. */
  readonly agreesWithErrors = new Map<MakeArgs, unknown>();
  /** Whether all its failing cases are refused, as by a helper that fails with a RangeError. */
  readonly failsByRefusing: boolean;

  constructor(audit: Audit, trials: readonly Trial[]) {
    this.audit = audit;
    this.allowance = new Allowance(audit);
    this.examples = firstRows(audit).flatMap((row) => exampleOf(row, trials) ?? []);
    const failing = trials.filter(({ row, run }) => !row.passes && run.form.name === "assert");
    this.failsByRefusing = failing.every(({ run }) => run.outcome === "refusal");
  }

  get passing(): Example[] {
    return this.examples.filter(({ row }) => row.passes);
  }

  get failing(): Example[] {
    return this.examples.filter(({ row }) => !row.passes);
  }

  /** The examples as they were written, if `subject` makes their first argument. A promise, say, hides its data. */
  async writtenExamples(): Promise<Example[]> {
    const written: Example[] = [];
    for (const { row } of this.examples)
      if (row.source) written.push({ row, args: await freshArgsOf(row.source.written), source: row.source });
    return written;
  }

  /** Whether a call failed, in the way in which this assertion fails. */
  failed({ outcome }: Run): boolean {
    return outcome === "fail" || (outcome === "refusal" && this.failsByRefusing);
  }

  /** One call with a case's arguments, edited. */
  async vary({ row, source }: Example, edit: Edit, options?: CallOptions): Promise<VariedRun | undefined> {
    const edited = async (): Promise<unknown[]> => edit(await freshArgsOf(source?.written ?? row));
    if (!source) return this.call(edited, options);
    const built = withSubject({ ...row, args: edited }, source.subject);
    // What `subject` cannot build says nothing of the assertion.
    if (!(await argsOf(built).catch(() => undefined))) return undefined;
    const run = await this.call(() => argsOf(built), options);
    if (!run) return undefined;
    const written = await edited();
    return Object.assign(run, { text: () => showCall(run.form, written, "subject") });
  }

  /** One call, or none if no more may be made. What it prints or leaves behind is held back, and is no finding. */
  async call(makeArgs: MakeArgs, options: CallOptions = {}): Promise<VariedRun | undefined> {
    const { audit, allowance } = this;
    const { form = audit.forms[0], keepChanges, mayLoop } = options;
    if (!allowance.hasTime() || !allowance.takeCall()) return undefined;
    const shouldPass = await this.askAgreesWith(makeArgs, options);
    const apart = { ...audit, runs: [], timeoutMs: Math.min(audit.timeoutMs, allowance.longestCallMs) };
    const stopAfterMs = mayLoop ? allowance.longestCallMs : undefined;
    const run = await call(apart, { form, args: await makeArgs(), keepChanges, stopAfterMs });
    allowance.charge(run);
    return this.record(run, makeArgs, shouldPass);
  }

  record(run: Run, makeArgs: MakeArgs, shouldPass: boolean | undefined): VariedRun {
    const varied = Object.assign(run, { makeArgs, shouldPass });
    this.runs.push(varied);
    return varied;
  }

  /** What `agreesWith` says. It gets arguments of its own, since it may use them up. */
  async askAgreesWith(makeArgs: MakeArgs, { mayLoop }: CallOptions = {}): Promise<boolean | undefined> {
    const { agreesWith } = this.audit;
    if (!agreesWith) return undefined;
    const args = await makeArgs();
    const snapshot = takeSnapshot(args);
    const ask = (): unknown => Reflect.apply(agreesWith, undefined, args);
    try {
      const answer = mayLoop ? stopIfEndless(this.allowance.longestCallMs, ask)?.value : ask();
      return typeof answer === "boolean" ? answer : undefined;
    } catch (error) {
      this.agreesWithErrors.set(makeArgs, error);
      return undefined;
    } finally {
      snapshot.changed(true);
    }
  }
}

/** The cases that are varied: the first few that pass, and the first few that fail. */
export function firstRows({ rows }: Audit, ofEachKind = ROWS_OF_EACH_KIND): Row[] {
  return [true, false].flatMap((passes) => rows.filter((row) => row.passes === passes).slice(0, ofEachKind));
}

function exampleOf(row: Row, trials: readonly Trial[]): Example | undefined {
  const own = trials.filter((trial) => trial.row === row);
  const run = own[0]?.run;
  if (!run?.args.length || own.some(({ unsteady, isUnique }) => unsteady ?? isUnique)) return undefined;
  const isRight = row.passes ? run.outcome === "pass" : saysNo(run);
  return isRight && run.effects.strays.length === 0 ? { row, args: run.args } : undefined;
}
