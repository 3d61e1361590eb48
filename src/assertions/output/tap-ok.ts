import { types } from "node:util";
import { TapParser } from "../../tap/parser.js";
import type { TapResult, TapTest } from "../../tap/types.js";
import { clip } from "../../text/diff.js";
import { firstFew, someOf } from "../../text/shorten.js";
import { checkCount, checkKeys, refuse, UsageError } from "../../text/usage.js";
import { printable } from "./excerpt.js";
import { LooseSubtests } from "./loose-subtests.js";
import { defineCheck } from "../define-check.js";

/** How many top-level results of each kind a stream must have. A kind that is not named must have none. */
export interface ExpectedCounts {
  /** `ok`, with no directive. */
  pass?: number;
  /** `not ok`, with no directive. */
  fail?: number;
  /** Marked SKIP. */
  skip?: number;
  /** Marked TODO. */
  todo?: number;
}

const KINDS = ["pass", "fail", "skip", "todo"] as const;
const LINES_NAMED = 5;

/**
 * Passes if the text is well-formed TAP, with nothing else in it, and has these numbers of results. Without
 * `counts`, any numbers will do, but no result may fail.
 *
 * It is stricter than a harness. Besides every problem of `parseTap`, a bail-out included, it fails on a line
 * that is not TAP, an invalid YAML block, and a subtest that no result sums up. `text` may also be bytes.
 */
export const tapOk = defineCheck(
  "tapOk(text, counts?, name?)",
  (ctx, text: string | Uint8Array, counts?: ExpectedCounts, name?: string): boolean => {
    if (typeof text !== "string" && !types.isUint8Array(text))
      refuse("The text given to tapOk", "a string or a Uint8Array", text);
    if (counts !== undefined) checkCounts(counts);
    const { tap, problems } = read(text);
    const report = [
      ...firstFew(problems, "problem", ({ line, message }) => `line ${line}: ${message}`),
      ...KINDS.flatMap((kind) => (counts || kind === "fail" ? miscount(tap, kind, counts?.[kind] ?? 0) : [])),
    ];
    if (!counts && tap.counts.fail > 0)
      report.push("To expect failures, give the counts, as in { pass: 2, fail: 1 }.");
    return ctx.ok(report.length === 0, name, report);
  },
);

function checkCounts(counts: ExpectedCounts): void {
  checkKeys("The counts given to tapOk", counts, KINDS);
  const named = Object.entries(counts);
  for (const [kind, count] of named) checkCount(`The count of "${kind}"`, count);
  if (named.length === 0)
    throw new UsageError(
      "The counts given to tapOk are empty. Leave them out, or write { pass: 0 } for no results.",
    );
}

interface Problem {
  line: number;
  message: string;
}

// A harness passes over what it cannot read. From a producer under test, that is a problem.
function read(text: string | Uint8Array): { tap: TapResult; problems: Problem[] } {
  const unread: Problem[] = [];
  const subtests = new LooseSubtests();
  const tap = new TapParser()
    .on("line", (line) => subtests.read(line))
    .on("unknown", ({ line, text }) =>
      unread.push({ line, message: `This is not TAP: ${printable(clip(text))}` }),
    )
    .on("yaml", ({ line, data }) => {
      if (data === undefined) unread.push({ line, message: "This YAML block is invalid or unfinished." });
    })
    .end(text);
  const told = new Set(
    tap.problems.filter(({ code }) => code === "not-tap" || code === "limit").map(({ line }) => line),
  );
  if (!tap.problems.some(({ code }) => code === "subtest-unfinished" || code === "bail-out"))
    for (const line of subtests.lines())
      unread.push({ line, message: "No result sums up the subtest that starts here." });
  const problems = [
    ...tap.problems.map(({ line, message }) => ({ line, message: printable(clip(message)) })),
    ...unread.filter(({ line }) => !told.has(line) && line < (tap.bailOut?.line ?? Infinity)),
  ];
  return { tap, problems: problems.sort((one, other) => one.line - other.line) };
}

function miscount({ counts, tests }: TapResult, kind: keyof ExpectedCounts, expected: number): string[] {
  const got = counts[kind];
  if (got === expected) return [];
  const lines = tests.filter((test) => kindOf(test) === kind).map(({ line }) => line);
  const named = someOf(lines, LINES_NAMED);
  return [
    `${kind}: expected ${expected}, but got ${got}${got === 0 ? "" : ` (line${got === 1 ? "" : "s"} ${named})`}`,
  ];
}

function kindOf({ type, actualOk }: TapTest): keyof ExpectedCounts {
  if (type === "") return actualOk ? "pass" : "fail";
  return type === "skip" ? "skip" : "todo";
}
