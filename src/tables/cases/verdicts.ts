import { holdsState } from "../../audit/state.js";
import type { Outcome } from "../../outcome/outcome.js";
import { clip } from "../../text/diff.js";
import { indent } from "../../text/pattern.js";
import { showError } from "../../text/show-error.js";
import { type FormCall, messageOf } from "./call-form.js";
import type { Row } from "./rows.js";

/** What a call did. A directive or a bail-out makes it none of the outcomes, whatever its verdict. */
type Did = Outcome["kind"] | "skip" | "todo" | "bail";

const DID: Record<Did, string> = {
  pass: "passed",
  failure: "failed",
  refusal: "refused its arguments",
  crash: "crashed",
  unfinished: "left a check unfinished",
  skip: "was skipped",
  todo: "was marked TODO",
  bail: "bailed out",
};
const SHOULD: Partial<Record<Did, string>> = {
  pass: "pass",
  failure: "fail",
  refusal: "refuse its arguments",
};
const QUOTE_WIDTH = 1000;

/** How the calls of a case's forms did something else than the case says, and what to do. Empty if none did. */
export function wrongVerdicts(row: Row, calls: readonly FormCall[]): string[] {
  const wrong = calls.filter((call) => didOf(call.outcome) !== wantedOf(row, call));
  // One form's failure beside the other's pass is an ordinary verdict, whose words do not tell why it is no refusal.
  const judged = row.list === "refuses" && calls.some(({ outcome }) => outcome.kind === "pass");
  const quotes = wrong.map(({ outcome }) => (judged && outcome.kind === "failure" ? "" : quoteOf(outcome)));
  const lines = wrong.flatMap((call, index) => {
    const line = `${call.text} ${DID[didOf(call.outcome)]}, but should ${String(SHOULD[wantedOf(row, call)])}`;
    const quote = quotes[index] ?? "";
    // Both forms often go wrong in the same words, which then stand once, below the second.
    if (quote === "" || quote === quotes[index + 1]) return [`${line}.`];
    return [`${line}:`, quote];
  });
  const advice = wrong[0] && adviceFor(row, wrong[0], calls);
  return advice ? [...lines, advice] : lines;
}

/** What a call did, as the end of a sentence, with what it said. */
export function describeOutcome(outcome: Outcome): string {
  return `${DID[didOf(outcome)]}:\n${quoteOf(outcome)}`;
}

function wantedOf({ list }: Row, { form }: FormCall): Did {
  if (list === "refuses") return "refusal";
  return (list === "passes") === form.negated ? "failure" : "pass";
}

function didOf({ kind, events }: Outcome): Did {
  if (kind !== "pass" && kind !== "failure") return kind;
  if (events.some(({ type }) => type === "bail")) return "bail";
  const directive = directiveIn(events);
  return directive === undefined ? kind : directive === "skip" ? "skip" : "todo";
}

function directiveIn(events: Outcome["events"]): string | undefined {
  return events
    .map((event) => event.type === "result" && (event.directive || directiveIn(event.subtest?.events ?? [])))
    .find((directive) => typeof directive === "string");
}

function quoteOf(outcome: Outcome): string {
  if (outcome.kind === "pass") return "";
  const said = outcome.kind === "crash" ? showError(outcome.error) : messageOf(outcome);
  return indent(clip(said, 0, QUOTE_WIDTH), "  ").replace(/ +$/gm, "");
}

function adviceFor(row: Row, first: FormCall, calls: readonly FormCall[]): string | undefined {
  const { list } = row;
  const did = didOf(first.outcome);
  if (did === "refusal") {
    return list === "fails"
      ? 'An error that a matcher throws is no failure: `.not` cannot invert it. Give a verdict, or move the case to "refuses".'
      : 'If it is right to refuse these arguments, move the case to "refuses".';
  }
  if (did !== "pass" && did !== "failure") return undefined;
  const alike = calls.every(({ outcome }) => didOf(outcome) === did);
  if (list === "refuses")
    return alike && did === "failure" ? "A failure is no refusal. To refuse, throw a TypeError." : undefined;
  if (!alike || calls.length === 1) return undefined;
  const state = holdsState(row)
    ? "\nIf a call uses up the arguments, make them in a function: () => [...]."
    : "";
  return `The plain and the negated form both ${DID[did]}. Negate exactly once: expect() inverts \`pass\` itself, and chai does so in this.assert().${state}`;
}
