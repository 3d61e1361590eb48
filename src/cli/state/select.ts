import { refuse } from "../../text/usage.js";
import type { State, TestState } from "./format.js";

interface Rule {
  takes?: (test: TestState, state: State) => boolean;
  /** Tests run in rising order of this, and as they last ran where it is equal. */
  rank?: (test: TestState) => number;
}

const RULES: Record<string, Rule> = {
  last: { takes: ({ gen = 1 }, { generation = 1 }) => gen >= generation },
  failed: { takes: (test) => Boolean(test.last_result), rank: ({ last_result = 0 }) => -last_result },
  passed: { takes: (test) => !test.last_result },
  all: {},
  hot: {
    takes: (test) => test.last_fail_time !== undefined,
    rank: ({ last_fail_time = 0 }) => -last_fail_time,
  },
  todo: { takes: (test) => Boolean(test.last_todo), rank: ({ last_todo = 0 }) => -last_todo },
  slow: { rank: ({ elapsed = 0 }) => -elapsed },
  fast: { rank: ({ elapsed = 0 }) => elapsed },
  new: { rank: ({ mtime = 0 }) => -mtime },
  old: { rank: ({ mtime = 0 }) => mtime },
  fresh: { takes: ({ mtime = 0 }, { last_run_time = 0 }) => mtime >= last_run_time },
};

/** One word of `--state` that picks tests, such as `failed` or `slow:3`. */
interface Selector extends Rule {
  limit: number;
}

/** Reads the values of `--state`. */
export function parseStateWords(values: readonly string[]): { selectors: Selector[]; save: boolean } {
  const words = values
    .flatMap((value) => value.split(","))
    .flatMap((word) => (word === "adrian" ? ["hot", "all", "save"] : [word]));
  return { selectors: words.filter((word) => word !== "save").map(toSelector), save: words.includes("save") };
}

/** The tests that each selector picks, one selector after another. A test may come more than once. */
export function selectTests(state: State, selectors: readonly Selector[]): string[] {
  const asTheyRan = [...state.tests].sort(([, a], [, b]) => (a.seq ?? 0) - (b.seq ?? 0));
  return selectors.flatMap(({ takes = () => true, rank = () => 0, limit }) =>
    asTheyRan
      .filter(([, test]) => takes(test, state))
      .sort(([, a], [, b]) => rank(a) - rank(b))
      .slice(0, limit)
      .map(([name]) => name),
  );
}

function toSelector(word: string): Selector {
  const [, name = "", limit = Infinity] = /^(\w+)(?::([1-9]\d*))?$/.exec(word) ?? [];
  if (!Object.hasOwn(RULES, name))
    refuse("--state", `made of ${Object.keys(RULES).join(", ")} and save`, word);
  return { ...RULES[name], limit: Number(limit) };
}
