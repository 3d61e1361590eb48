import { types } from "node:util";
import { waitAtMost } from "../platform/clock.js";
import { isClass } from "../text/class.js";
import { call } from "./call.js";
import { argsOf } from "./cases.js";
import type { Form, Row } from "./spec.js";
import { freshArgsOf, type Trial } from "./trial.js";
import { AWKWARD, placesInside } from "./values/awkward.js";
import { type Path, replaceAt } from "./values/parts.js";
import { subjectParts } from "./values/related.js";
import { firstRows, type VariedRun, type Varier } from "./varier.js";

/** Which awkward value goes where, in which case. */
interface Target {
  row: Row;
  path: Path;
  /** The name of the awkward value. */
  value: string;
  make: () => unknown;
}

/** A call with an awkward value as its first argument, or inside that. */
export interface Probe extends Target {
  run: VariedRun;
  /** Whether it was a function among the arguments that threw, and not the assertion. */
  callbackThrew: boolean;
}

const MOST_DATES = 3;
// A polling assertion takes its full time over each bad value, so the next call starts after this long.
const OVERLAP_AFTER_MS = 10;

/** Tries every awkward value, in both forms, with the other arguments of the first few cases. */
export async function runProbes(varier: Varier, trials: readonly Trial[]): Promise<Probe[]> {
  const probes: Promise<Probe>[] = [];
  const keepChanges = trials.some(({ mutating }) => mutating) ? undefined : "while-waiting";
  const start = async (target: Target, form: Form): Promise<{ probe: Promise<Probe> }> => {
    const makeArgs = async (): Promise<unknown[]> =>
      replaceAt(await freshArgsOf(target.row), target.path, target.make());
    const shouldPass = await varier.askAgreesWith(makeArgs);
    const [args, thrown] = [await makeArgs(), new Set<unknown>()];
    const watched = args.map((arg) => recordThrows(arg, thrown));
    const probe = call(varier.audit, {
      form,
      args: watched,
      keepChanges,
    }).then((run) => ({
      ...target,
      run: varier.record(Object.assign(run, { args }), makeArgs, shouldPass),
      callbackThrew: thrown.has(run.error),
    }));
    return { probe };
  };

  const waits = trials.some(({ run }) => run.waited);
  const { isBrief } = varier.audit;
  for (const target of await targetsOf(firstRows(varier.audit, isBrief ? 1 : undefined), isBrief)) {
    for (const form of varier.audit.forms) {
      if (!varier.allowance.takeCall()) return Promise.all(probes);
      const { probe } = await start(target, form);
      probes.push(probe);
      const ended = await (waits ? waitAtMost(OVERLAP_AFTER_MS, probe) : probe);
      // Only after a pass has the negated form anything new to run: its message.
      if (isBrief && ended?.run.outcome !== "pass") break;
    }
  }
  return Promise.all(probes);
}

/** The probes in which the plain form passed with an awkward first argument. */
export function acceptingProbes(probes: readonly Probe[]): Probe[] {
  return probes.filter(
    ({ run, path }) =>
      path.length === 1 &&
      run.form.name === "assert" &&
      run.outcome === "pass" &&
      run.effects.strays.length === 0,
  );
}

/** The names of those first arguments. */
export function acceptedBy(probes: readonly Probe[]): string[] {
  const passed = acceptingProbes(probes);
  return Object.keys(AWKWARD).filter((value) => passed.some((probe) => probe.value === value));
}

async function targetsOf(rows: readonly Row[], isBrief: boolean): Promise<Target[]> {
  const samples: [Row, unknown[]][] = [];
  for (const row of rows) samples.push([row, await argsOf(row)]);
  const awkwardAt = (row: Row, path: Path): Target[] =>
    Object.entries(AWKWARD).map(([value, make]) => ({ row, path, value, make }));
  const invalidDates = ([row, args]: [Row, unknown[]]): Target[] =>
    subjectParts(args)
      .filter(({ value }) => types.isDate(value))
      .slice(0, MOST_DATES)
      .map(({ path }) => ({ row, path, value: "an invalid Date", make: () => new Date(NaN) }));
  // With no other argument, every case would give the same calls.
  const wholes = samples.filter(([, args], index) => args.length > (index === 0 ? 0 : 1));
  return [
    ...wholes.flatMap(([row]) => awkwardAt(row, [0])),
    ...samples.flatMap(invalidDates),
    ...(isBrief ? samples.slice(0, 1) : samples).flatMap(([row, [first]]) =>
      placesInside(first).flatMap((path) => awkwardAt(row, [0, ...path])),
    ),
  ];
}

function recordThrows(arg: unknown, thrown: Set<unknown>): unknown {
  if (typeof arg !== "function" || isClass(arg)) return arg;
  const record = (error: unknown): never => {
    thrown.add(error);
    throw error;
  };
  return new Proxy(arg, {
    apply(_, self, args) {
      try {
        const returned: unknown = Reflect.apply(arg, self, args);
        return types.isPromise(returned) ? returned.catch(record) : returned;
      } catch (error) {
        return record(error);
      }
    },
  });
}
