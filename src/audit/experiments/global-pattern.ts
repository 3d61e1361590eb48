import { types } from "node:util";
import { DID } from "../reading.js";
import { LAST_INDEX_MEND, movedLastIndex } from "../state.js";
import type { Symptom } from "../symptom.js";
import { freshArgsOf } from "../trial.js";
import { type Part, partsOf, replaceAt } from "../values/parts.js";
import type { Example, Varier } from "../varier.js";

/** Tries each case with the g flag on its RegExps, and finds a verdict that depends on their `lastIndex`. */
export async function tryGlobalPatterns(varier: Varier): Promise<Symptom[]> {
  const symptoms: Symptom[] = [];
  for (const example of varier.examples) {
    if (!partsOf(example.args).some(isLocalPattern)) continue;
    symptoms.push(
      ...((await twiceWithOnePattern(varier, example)) ?? (await withinOneCall(varier, example)) ?? []),
    );
  }
  return symptoms;
}

// To move `lastIndex` does no harm if the assertion resets it, so only a changed verdict counts.
async function twiceWithOnePattern(varier: Varier, { row }: Example): Promise<Symptom[] | undefined> {
  const kept = new Map<string, RegExp>();
  const sameEachTime = (pattern: RegExp, place: string): RegExp =>
    kept.get(place) ?? (kept.set(place, madeGlobal(pattern)).get(place) as RegExp);
  const makeArgs = async (): Promise<unknown[]> => withPatterns(await freshArgsOf(row), sameEachTime);
  const first = await varier.call(makeArgs, { keepChanges: "all", mayLoop: true });
  if (!first?.change || !movedLastIndex(first)) return undefined;
  const second = await varier.call(makeArgs);
  if (!second || second.outcome === first.outcome) return undefined;
  // agreesWith saw the moved RegExp too, so its answer means nothing.
  second.shouldPass = undefined;
  const problem = `It changed an argument: ${first.change.text}. So it ${DID[first.outcome]}, and then ${DID[second.outcome]} when called again with that RegExp.`;
  return [{ run: first, cause: "lastIndex", problem, mend: LAST_INDEX_MEND }];
}

// The control is a global RegExp whose test() always starts at 0.
async function withinOneCall(varier: Varier, example: Example): Promise<Symptom[] | undefined> {
  const rewinding = (pattern: RegExp): RegExp =>
    Object.defineProperty(madeGlobal(pattern), "test", { value: (text: string) => pattern.test(text) });
  const run = await varier.vary(example, (args) => withPatterns(args, madeGlobal));
  if (run?.outcome !== (example.row.passes ? "fail" : "pass")) return undefined;
  const control = await varier.vary(example, (args) => withPatterns(args, rewinding));
  if (control?.outcome !== (example.row.passes ? "pass" : "fail")) return undefined;
  const problem = `It ${DID[run.outcome]} only because the RegExp has the g flag: each test() moved its lastIndex for the next.`;
  return [{ run, cause: "lastIndex", problem, mend: LAST_INDEX_MEND }];
}

function withPatterns(args: unknown[], replace: (pattern: RegExp, place: string) => RegExp): unknown[] {
  return partsOf(args)
    .filter(isLocalPattern)
    .reduce(
      (edited, { path, value }) => replaceAt(edited, path, replace(value as RegExp, String(path))),
      args,
    );
}

function madeGlobal({ source, flags }: RegExp): RegExp {
  return new RegExp(source, `${flags}g`);
}

function isLocalPattern({ value }: Part): boolean {
  return types.isRegExp(value) && !value.global && !value.sticky;
}
