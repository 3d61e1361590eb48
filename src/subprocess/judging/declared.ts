import type { TapTest } from "../../tap/types.js";
import { commentLines } from "../../tap/write.js";
import {
  escapeRegex,
  lineMatches,
  type LinePattern,
  maybeRegex,
  regexMatches,
  splitLines,
} from "../../text/pattern.js";
import { showBrief } from "../../text/show.js";
import type { FailureHeader, WantedLine } from "../fail-diag.js";
import { type Places } from "../running/places.js";
import type { Printed } from "./printed.js";
import { isHeader, type WantedKind, type WantedTest } from "../want-test.js";

const UNLIKELY_NAME = "zqx";

/** One line that a script is to print. */
export interface Declared {
  /** The line, or its pattern, as a report shows it when it is missing. */
  text: string;
  /** Where it was declared, or by what. */
  origin: string;
  /** Set on a result whose pattern, such as `/./`, tells nothing of its name. */
  takesAnyName?: boolean;
  takes(line: Printed): boolean;
}

/** The lines that one `wantTest` call declares: its result, and then the rest. `where` is the place of the call. */
export function declaredBy([kind, name, ...lines]: WantedTest, where: string, places: Places): Declared[] {
  // A result line holds only the first line of a name. The others follow as comments.
  const [first, ...more] = typeof name === "string" ? name.split(/\r?\n/) : [name];
  const call = `wantTest(${[kind, ...(name === undefined ? [] : [name])].map((arg) => showBrief(arg, 60)).join(", ")})`;
  const takesAnyName = typeof name === "object" && regexMatches(name, UNLIKELY_NAME);
  return [
    {
      text: call,
      origin: where,
      takesAnyName,
      takes: ({ test }) => test !== undefined && isWanted(test, kind, first),
    },
    ...[...more.map((line) => `# ${String(line)}`), ...inPrintedOrder(lines)].flatMap((line) =>
      declaredLines(line, kind, places),
    ),
  ];
}

// Perl's Test::Group prints a group's own header after its inner failures, and ours comes first. Either may be declared.
function inPrintedOrder(lines: readonly WantedLine[]): readonly WantedLine[] {
  const inner = lines.findIndex((line) => isHeader(line) && line.options.inGroup);
  const own = lines.findIndex((line) => isHeader(line) && !line.options.inGroup);
  return inner === -1 || own < inner
    ? lines
    : lines.toSpliced(own, 1).toSpliced(inner, 0, lines[own] as WantedLine);
}

/** The kind that `wantTest` has for this result. */
export function kindOf({ type, actualOk }: TapTest): WantedKind {
  if (type === "") return actualOk ? "pass" : "fail";
  return type === "todo" && actualOk ? "todo_pass" : type;
}

function isWanted(test: TapTest, kind: WantedKind, name: string | RegExp = ""): boolean {
  const got = kind.endsWith("skip") ? test.reason : test.name;
  // TAP does not keep the space around a name.
  return (
    kindOf(test) === kind && (typeof name === "string" ? name.trim() === got.trim() : regexMatches(name, got))
  );
}

function declaredLines(line: WantedLine, kind: WantedKind, places: Places): Declared[] {
  if (isHeader(line)) return headerLines(line, kind, places);
  const patterns = typeof line === "string" ? splitLines(places.shorten(line)) : [line];
  return patterns.map((pattern) => declare(pattern, maybeRegex(pattern) ? String(pattern) : "declared"));
}

function headerLines(
  { failDiag: name, options }: FailureHeader,
  kind: WantedKind,
  places: Places,
): Declared[] {
  const { line, file, inGroup } = options;
  const margin = inGroup ? "    " : "  ";
  // A group tells of its inner failures in its own diagnostics, so they are not TODO when it is.
  const failed = kind === "todo" && !inGroup ? "Failed (TODO) test" : "Failed test";
  const named = inGroup ? name?.replaceAll("\n", "\n  ") : name;
  const lines = splitLines(
    commentLines(`${margin}${failed}${named === undefined ? " " : ` '${named}'\n${margin}`}at `),
  );
  const start = lines.pop() as string;
  const anywhere = line === undefined && file === undefined;
  const where = `${anywhere ? ".+" : places.filePattern(file)} line ${line ?? "\\d+"}`;
  const shown = `${file ?? (anywhere ? "(any file)" : "(the script)")} line ${line ?? "(any)"}`;
  return [
    ...lines.map((text) => declare(text, "failDiag")),
    { ...declare(new RegExp(`^${escapeRegex(start)}${where}\\.$`), "failDiag"), text: `${start}${shown}.` },
  ];
}

function declare(pattern: LinePattern, origin: string): Declared {
  return {
    text: String(pattern),
    origin,
    takes: ({ test, text, inner }) => !test && (lineMatches(pattern, text) || lineMatches(pattern, inner)),
  };
}
