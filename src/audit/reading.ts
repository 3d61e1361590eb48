import type { Comparison, ResultEvent, Site } from "../core/events.js";
import { endsInResult, type Outcome } from "../outcome/outcome.js";

/**
 * How a call ended. A `refusal` is an error thrown on purpose. An `unfinished` call did not await a check, and a
 * `silent` one told nothing to a library that reports every pass.
 */
export type Completion = "pass" | "fail" | "refusal" | "crash" | "unfinished" | "silent" | "hang";

/** What a call said. */
export interface Reading extends Comparison {
  outcome: Completion;
  /** The evidence for that. A call that has not settled has none. */
  code: Outcome["code"] | undefined;
  /** Its message. */
  said: string;
  /** What it threw. */
  error: unknown;
  results: ResultEvent[];
  /** Whether it reported a result as an event, and not by throwing or returning. */
  emitted: boolean;
  /** Whether it only returned `false`, and so had no way to say more. */
  bare: boolean;
  /** What it returned. */
  value: unknown;
}

/** The place of a result that stands for a returned value, or for silence. */
export const RETURNED: Site = { file: "(returned)", line: 0, depth: null, stack: "" };

/** The reading of a call that has not settled. */
export const HANG: Reading = {
  outcome: "hang",
  code: undefined,
  said: "",
  error: undefined,
  results: [],
  emitted: false,
  bare: false,
  value: undefined,
};

export function read(outcome: Outcome): Reading {
  const { kind, code, message, events, error, value, actual, expected } = outcome;
  const results = events.filter((event) => event.type === "result");
  const own = error === undefined || !endsInResult(outcome) ? results : results.slice(0, -1);
  const emitted = own.some(({ file }) => file !== RETURNED.file);
  const bare = value === false && !emitted;
  const reading = { code, said: message, error, results, emitted, value, bare, actual, expected };
  if (code === "no-result") return { ...reading, outcome: "silent", said: "" };
  // A false alarm costs more than a miss, so any error that somebody wrote counts as a refusal.
  if (code === "unexpected") return { ...reading, outcome: "refusal", said: (error as Error).message };
  return { ...reading, outcome: kind === "failure" ? "fail" : kind };
}

/** Whether it failed or refused. */
export function saysNo({ outcome }: Reading): boolean {
  return outcome === "fail" || outcome === "refusal";
}

/** Whether a call in each form turned the arguments down. chai does so by a failure, in the same words for both. */
export function isRefusalInBothForms(one: Reading, other: Reading): boolean {
  const wordsOf = ({ said }: Reading): string => said.replace(".not.", ".");
  return saysNo(one) && saysNo(other) && wordsOf(one) === wordsOf(other);
}

/** An outcome as the end of a sentence that begins with "It". */
export const DID: Record<Completion, string> = {
  pass: "passed",
  fail: "failed",
  refusal: "refused its arguments",
  crash: "crashed",
  unfinished: "left a check unfinished",
  silent: "gave no result",
  hang: "did not settle",
};
