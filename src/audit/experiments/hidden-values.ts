import { anyOf, type Doubt } from "../symptom.js";
import { replaceAt } from "../values/parts.js";
import { isLeaf, subjectParts } from "../values/related.js";
import type { VariedRun, Varier } from "../varier.js";

const MARK = 1717;

// JSON.stringify, and many a printer that is written by hand, shows the two of each pair alike.
const lookAlikes = (): [name: string, value: unknown, other: unknown][] => [
  ["NaN from null", { v: NaN }, { v: null }],
  ["a Symbol from undefined", Symbol("v"), undefined],
  ["an Error from {}", new Error("a"), {}],
  ["a Map from {}", new Map([["v", MARK]]), {}],
  ["a RegExp from {}", /a/, {}],
];

/** Finds a message that shows its subject, and yet is the same for two subjects that differ. */
export async function findHiddenValues(varier: Varier): Promise<Doubt[]> {
  const [example] = varier.failing;
  const leaf = example && subjectParts(example.args).find(isLeaf);
  if (!leaf) return [];
  const failureWith = async (value: unknown): Promise<VariedRun | undefined> => {
    const run = await varier.vary(example, (args) => replaceAt(args, leaf.path, value), { mayLoop: true });
    return run?.outcome === "fail" ? run : undefined;
  };
  // The control: it prints what an object holds.
  if (!(await failureWith({ v: MARK }))?.said.includes(String(MARK))) return [];

  const hidden: [name: string, run: VariedRun][] = [];
  for (const [name, value, other] of lookAlikes()) {
    const run = await failureWith(value);
    if (run && run.said === (await failureWith(other))?.said) hidden.push([name, run]);
  }
  const problem = `Its message does not tell ${anyOf(hidden.map(([name]) => name))}.`;
  return hidden.map(([, run]) => ({ kind: "hidden value", run, problem, quote: run.said }));
}
