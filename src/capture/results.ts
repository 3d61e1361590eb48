import { comparisonOf, type Event, isFailure, isRefusal, type ResultEvent } from "../core/events.js";
import { stripColor } from "../text/color.js";
import { chomp } from "../text/pattern.js";

/** One result of the tool under test. */
export interface TestResult {
  /** Whether it lets the run pass: it held, or it is a TODO. */
  ok: boolean;
  /** Whether the assertion held, whatever its directive. */
  actualOk: boolean;
  /** Its name, or `""`. */
  name: string;
  /** Its directive. `"unknown"` marks a gap that a builder's `currentTest` made. */
  type: "" | "skip" | "todo" | "todo_skip" | "unknown";
  /** Why it is skipped or TODO. */
  reason: string;
  /** The tool's own text: no `# `, no "Failed test" header, no colour codes, no final newline. */
  diag: string;
  /** Frames from the callback to the blamed line, or `null` where the stack cannot show them. */
  depth: number | null;
  /** The absolute path of the blamed file. */
  file: string;
  /** The blamed line. */
  line: number;
  /** Present if the assertion would not judge its arguments. */
  refused?: boolean;
  /** The value that it judged, if its library tells. Like `expected`, it is not enumerable. */
  actual?: unknown;
  /** The value that it wanted, if its library tells. */
  expected?: unknown;
  /** The results inside, if it is a subtest. */
  subtests?: TestResult[];
}

/** All that a callback reported. */
export interface Captured {
  /** The diagnostics that came before the first result. */
  premature: string;
  /** The results, each with the diagnostics that followed it. */
  results: TestResult[];
  /** Everything, in order: plans, notes and bail-outs too. */
  events: Event[];
}

/** Reads events as results. A loose diagnostic belongs to the result before it. */
export function toCaptured(events: Event[]): Captured {
  const captured: Captured = { premature: "", results: [], events };
  let separator = "";
  for (const event of events) {
    if (event.type === "result") {
      captured.results.push(toResult(event));
      separator = event.diag === "" ? "" : "\n";
    } else if (event.type === "diag" && !event.summary) {
      const text = separator + chomp(stripColor(event.message));
      const last = captured.results.at(-1);
      if (last) last.diag += text;
      else captured.premature += text;
      separator = "\n";
    }
  }
  return captured;
}

function toResult(event: ResultEvent): TestResult {
  const { pass, name = "", directive, reason, depth, file, line, subtest, gap } = event;
  const diag = stripColor(event.diag);
  const result: TestResult = {
    ok: !isFailure(event),
    actualOk: pass && !gap,
    name,
    type: gap ? "unknown" : directive,
    reason,
    diag,
    depth,
    file,
    line,
  };
  if (isRefusal(event)) result.refused = true;
  // Not enumerable: they may be huge or circular, and results are printed and compared whole.
  const values = comparisonOf(event);
  if (values)
    Object.defineProperties(result, {
      actual: { value: values.actual },
      expected: { value: values.expected },
    });
  if (subtest) result.subtests = toCaptured(subtest.events).results;
  return result;
}
