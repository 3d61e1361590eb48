import { types } from "node:util";
import { isClass } from "../text/class.js";
import { waitAtMost } from "../platform/clock.js";
import { type Audit, call, type Run } from "./call.js";
import { argsOf } from "./cases.js";
import type { Row } from "./spec.js";
import { freshArgsOf, type Trial } from "./trial.js";
import { AWKWARD, type Placing, placesInside } from "./values/awkward.js";

/** A call with an awkward value as its first argument, or inside that. */
export interface Probe {
  run: Run;
  /** The name of the awkward value. */
  value: string;
  inside: boolean;
  /** Whether it was a function among the arguments that threw, and not the assertion. */
  callbackThrew: boolean;
}

const WHOLE: Placing = (_first, awkward) => awkward;
const ROWS_OF_EACH_KIND = 3;
// A polling assertion takes its full time over each bad value, so slow calls are allowed to overlap.
const PATIENCE_MS = 10;

/** Tries every awkward value, in both forms, with the other arguments of the first few cases. */
export async function runProbes(audit: Audit, trials: readonly Trial[]): Promise<Probe[]> {
  const probes: Promise<Probe>[] = [];
  const rows = [true, false].flatMap((passes) =>
    audit.rows.filter((row) => row.passes === passes).slice(0, ROWS_OF_EACH_KIND),
  );
  const live = !trials.some(({ mutating }) => mutating);
  const samples = new Map<Row, unknown[]>();
  for (const row of rows) samples.set(row, await argsOf(row));
  const wholes = [...samples].filter(([, args], index) => args.length > (index === 0 ? 0 : 1));
  const targets = [
    ...wholes.map(([row]) => [row, WHOLE] as const),
    ...[...samples].flatMap(([row, [first]]) => placesInside(first).map((place) => [row, place] as const)),
  ];

  for (const [row, place] of targets) {
    for (const [value, make] of Object.entries(AWKWARD)) {
      for (const form of audit.forms) {
        if (probes.length >= audit.maxVariedCalls) return Promise.all(probes);
        const [first, ...rest] = await freshArgsOf(row);
        const args = [place(first, make()), ...rest];
        const thrown = new Set<unknown>();
        const probe = call(audit, { form, live, args: args.map((arg) => noteThrows(arg, thrown)) }).then(
          (run) => ({
            run: Object.assign(run, { args }),
            value,
            inside: place !== WHOLE,
            callbackThrew: thrown.has(run.error),
          }),
        );
        probes.push(probe);
        await waitAtMost(PATIENCE_MS, probe);
      }
    }
  }
  return Promise.all(probes);
}

/** The awkward first arguments with which the plain form passed. */
export function acceptedBy(probes: readonly Probe[]): string[] {
  const passed = probes.filter(
    ({ run, inside }) =>
      !inside && run.form.name === "assert" && run.outcome === "pass" && run.effects.strays.length === 0,
  );
  return Object.keys(AWKWARD).filter((value) => passed.some((probe) => probe.value === value));
}

function noteThrows(arg: unknown, thrown: Set<unknown>): unknown {
  if (typeof arg !== "function" || isClass(arg)) return arg;
  const note = (error: unknown): never => {
    thrown.add(error);
    throw error;
  };
  return new Proxy(arg, {
    apply(_, self, args) {
      try {
        const returned: unknown = Reflect.apply(arg, self, args);
        return types.isPromise(returned) ? returned.catch(note) : returned;
      } catch (error) {
        return note(error);
      }
    },
  });
}
