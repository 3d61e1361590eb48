import { types } from "node:util";
import { checkBoolean } from "../text/option-checks.js";
import { checkNotEmpty } from "../text/pattern.js";
import { checkCount, checkKeys, refuse, UsageError } from "../text/usage.js";
import type { FailureHeader, WantedLine } from "./fail-diag.js";

const KINDS = ["pass", "fail", "skip", "todo", "todo_pass", "todo_skip"] as const;

/** What a result is declared to be. `"todo"` is a TODO that fails, and `"todo_pass"` one that passes. */
export type WantedKind = (typeof KINDS)[number];

/** The arguments of {@link wantTest}. */
export type WantedTest = readonly [
  kind: WantedKind,
  name?: string | RegExp | undefined,
  ...lines: WantedLine[],
];

/**
 * Declares the next result of a script that `testscriptOk` runs, and the lines that come with it. `name` is the
 * reason of a skip, and `undefined` means that there is none. A script has this function without an import.
 *
 * A string of several lines counts as several. The lines of a subtest belong to the result that sums it up,
 * and come first among its lines. Their indentation may be left out, as may that of YAML.
 */
export function wantTest(kind: WantedKind, name?: string | RegExp, ...lines: WantedLine[]): void {
  const declare = (globalThis as { wantTest?: typeof wantTest }).wantTest;
  if (typeof declare === "function" && declare !== wantTest) return declare(kind, name, ...lines);
  throw new UsageError(
    'wantTest belongs in the script that testscriptOk runs. Outside it, use the option "want".',
  );
}

/** Refuses arguments that {@link wantTest} does not take. */
export function checkWanted(args: readonly unknown[]): asserts args is WantedTest {
  const [kind, name, ...lines] = args;
  if (!KINDS.includes(kind as WantedKind)) refuse("wantTest's kind", `one of ${KINDS.join(", ")}`, kind);
  if (name !== undefined && !isPattern(name))
    refuse("wantTest's name", "a string, a RegExp or undefined", name);
  checkNotEmpty("wantTest's name", name);
  for (const line of lines) {
    checkNotEmpty("A line given to wantTest", line);
    if (Array.isArray(line))
      throw new UsageError("wantTest was given a list of lines. Spread it: ...failDiag(name).");
    if (isHeader(line)) checkHeader(line);
    else if (!isPattern(line)) refuse("Each line given to wantTest", "a string or a RegExp", line);
  }
}

/** Whether this came from `failDiag`. */
export function isHeader(line: unknown): line is FailureHeader {
  return typeof line === "object" && line !== null && "failDiag" in line;
}

function isPattern(value: unknown): boolean {
  return typeof value === "string" || types.isRegExp(value);
}

function checkHeader({ failDiag: name, options }: FailureHeader): void {
  if (name !== undefined && typeof name !== "string")
    refuse("failDiag's name", "a string or undefined", name);
  checkKeys("failDiag's second argument", options, ["line", "file", "inGroup"]);
  const { line, file, inGroup = false } = options;
  if (line !== undefined) checkCount("failDiag's line", line, 1);
  if (file !== undefined && (typeof file !== "string" || file === ""))
    refuse("failDiag's file", "a path", file);
  checkBoolean("failDiag's inGroup", inGroup);
}
