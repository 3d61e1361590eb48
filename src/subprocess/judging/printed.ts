import type { TapLine } from "../../tap/events.js";
import { announcesSubtest } from "../../tap/grammar.js";
import { TapParser } from "../../tap/parser.js";
import type { TapResult, TapTest } from "../../tap/types.js";
import { crashLines } from "./crashed-tests.js";
import { framingOf } from "./framing.js";
import type { Places } from "../running/places.js";

/** Each line is kept to be judged, and takes far more memory than its bytes. */
export const MAX_LINES = 250_000;
const BYTES_AT_A_TIME = 65_536;

/** One line that a script printed. */
export interface Printed {
  text: string;
  /** `text` without the indentation of the subtest or YAML block that it is in. */
  inner: string;
  /** Set on a top-level result. */
  test: TapTest | undefined;
  /** Whether it may go undeclared. */
  optional: boolean;
}

/** A script's output, read. */
export interface Output {
  /** In order, except that a subtest follows the result that sums it up, as the rest of its lines do. */
  lines: Printed[];
  /** For each test that crashed, the lines that tell so. */
  crashes: Printed[][];
  tap: TapResult;
  /** Whether the script left the plan to us. */
  planless: boolean;
  /** Whether it has more than {@link MAX_LINES}, in which case only the start was read. */
  tooLong: boolean;
}

/** Reads the merged output of a script. `titles` are those of tape's tests. */
export function readOutput(bytes: Buffer, titles: readonly string[], places: Places): Output {
  const read: TapLine[] = [];
  const parser = new TapParser().on("line", (line) => read.push(line));
  for (let start = 0; start < bytes.length && read.length <= MAX_LINES; start += BYTES_AT_A_TIME) {
    parser.write(bytes.subarray(start, start + BYTES_AT_A_TIME));
  }
  // This ends a last line that lacks its newline. If there was none, it adds a line, which is dropped.
  parser.write("\n");
  const lines = read.slice(0, read.at(-1)?.raw === "" ? -1 : undefined);
  const planless = !lines.some((line) => line.kind === "plan" && line.depth === 0);
  // With a plan that fits, the parser checks the numbers and has no complaint of a missing one.
  const tap = parser.end(planless ? `1..${lines.filter(isResult).length}\n` : undefined);

  const { ordered, inSubtest } = resultsFirst(lines);
  const framing = framingOf(lines, inSubtest, titles);
  const print = (line: TapLine): Printed => {
    const text = places.show(line.text);
    const inner = line.kind === "yaml" || inSubtest.has(line) ? text.trimStart() : text;
    return { text, inner, test: isResult(line) ? line.test : undefined, optional: framing.has(line) };
  };
  const printed = new Map(ordered.map((line) => [line, print(line)]));
  const crashes = crashLines(lines).map((causes) => causes.flatMap((line) => printed.get(line) ?? []));
  return { lines: [...printed.values()], crashes, tap, planless, tooLong: lines.length > MAX_LINES };
}

function isResult(line: TapLine): line is Extract<TapLine, { kind: "test" }> {
  return line.kind === "test" && line.depth === 0;
}

/** Moves each subtest behind its result. One that no result sums up stays, and counts as no subtest. */
function resultsFirst(lines: readonly TapLine[]): { ordered: TapLine[]; inSubtest: Set<TapLine> } {
  const ordered: TapLine[] = [];
  const inSubtest = new Set<TapLine>();
  let held: TapLine[] = [];
  for (const line of lines) {
    const closes = isResult(line) || (line.kind === "brace" && line.text.startsWith("}"));
    const opens =
      announcesSubtest(line) || (line.depth > 0 && (line.kind === "test" || line.kind === "plan"));
    (!closes && (opens || held.length > 0) ? held : ordered).push(line);
    if (!closes) continue;
    for (const inner of held) {
      ordered.push(inner);
      inSubtest.add(inner);
    }
    held = [];
  }
  return { ordered: ordered.concat(held), inSubtest };
}
