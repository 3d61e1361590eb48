import type { ResultEvent, Site } from "../core/events.js";
import { isError } from "../text/show-error.js";
import { isUsageError } from "../text/usage.js";
import type { Observation } from "../wrapper/observe.js";
import { toWrapResult } from "../wrapper/wrap-result.js";
import { isAccident } from "./accident.js";

/**
 * How a call ended. A `refusal` is an error thrown on purpose. An `unfinished` call did not await a check, and a
 * `silent` one told nothing to a library that reports every pass.
 */
export type Completion = "pass" | "fail" | "refusal" | "crash" | "unfinished" | "silent" | "hang";

/** What a call said. */
export interface Reading {
  outcome: Completion;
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
  said: "",
  error: undefined,
  results: [],
  emitted: false,
  bare: false,
  value: undefined,
};

const UNFINISHED = /^The (assertion left something unfinished|callback given to \w+ returned at once)/;

export function read(observation: Observation): Reading {
  const { events, crashed, error, value } = observation;
  const { outcome, diag } = toWrapResult(observation, undefined);
  const results = events.filter((event) => event.type === "result");
  const own = error === undefined || crashed ? results : results.slice(0, -1);
  const emitted = own.some(({ file }) => file !== RETURNED.file);
  const reading = { said: diag, error, results, emitted, value, bare: value === false && !emitted };
  if (outcome !== "crash") return { ...reading, outcome };
  const complaint = isUsageError(error) ? error.message : "";
  if (UNFINISHED.test(complaint)) return { ...reading, outcome: "unfinished", said: complaint };
  if (complaint.startsWith("The assertion gave no result"))
    return { ...reading, outcome: "silent", said: "" };
  if (!isError(error) || isAccident(error)) return { ...reading, outcome };
  return { ...reading, outcome: "refusal", said: error.message };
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
