import { gotAndExpected, labelled } from "../../text/check.js";
import { contrast } from "../../text/contrast.js";
import { clip } from "../../text/diff.js";
import { isReference } from "../../text/kind.js";
import { indent } from "../../text/pattern.js";
import { showInline } from "../../text/show-bounded.js";
import { type Difference, type Path, type Step } from "./difference.js";

const STEPS_AT_EACH_END = 8;

/** Says where two values part, and what each holds there. */
export function showDifference(difference: Difference): string {
  const steps = stepsOf(difference.path);
  const { got, expected, notes } = leaf(difference);
  const head =
    steps.length === 0
      ? gotAndExpected(got, expected)
      : `    Structures begin differing at:\n${sides("got", "expected", steps, got, expected)}`;
  return [head, ...notes, ...closer(difference.inner)].join("\n");
}

function leaf(difference: Difference): ReturnType<typeof contrast> {
  const shown = contrast(difference.got, difference.expected);
  const notes = difference.why ? difference.why().split("\n").slice(0, 20) : shown.notes;
  return { got: shown.got, expected: shown.expected, notes: notes.map((note) => indent(clip(note), "    ")) };
}

// A missing item and an extra one may look alike, in the one line that each has.
function closer(inner: Difference | undefined): string[] {
  if (!inner) return [];
  const steps = stepsOf(inner.path);
  for (; inner.inner; inner = inner.inner) {
    steps.push(() => "[any]");
    for (const step of stepsOf(inner.inner.path)) steps.push(step);
  }
  const { got, expected, notes } = leaf(inner);
  const cutAlike = notes.length === 0 && showInline(inner.got) === showInline(inner.expected);
  const listsTell = !cutAlike && (notes.length === 0 || !isReference(inner.got));
  if (steps.length === 0 && listsTell) return notes;
  return [
    "    The first extra item and the first missing one differ at:",
    sides("extra", "missing", steps, got, expected),
    ...notes,
  ];
}

function sides(gotName: string, expectedName: string, steps: Step[], got: string, expected: string): string {
  const path = showSteps(steps);
  const side = (name: string, text: string): string => labelled(`${name.padStart(12)}${path} = `, text);
  return `${side(gotName, got)}\n${side(expectedName, expected)}`;
}

function stepsOf(path: Path | undefined): Step[] {
  const steps: Step[] = [];
  for (let link = path; link; link = link.rest) steps.push(link.step);
  return steps;
}

function showSteps(steps: Step[]): string {
  const hidden = steps.length - 2 * STEPS_AT_EACH_END;
  if (hidden <= 1) return steps.map(showStep).join("");
  const [start, end] = [steps.slice(0, STEPS_AT_EACH_END), steps.slice(-STEPS_AT_EACH_END)];
  return `${showSteps(start)} ...${hidden} steps... ${showSteps(end)}`;
}

function showStep(step: Step): string {
  if (typeof step === "function") return step();
  if (typeof step !== "string" || /^(0|[1-9]\d{0,9})$/.test(step)) return `[${clip(String(step))}]`;
  return /^[A-Za-z_$][\w$]{0,80}$/.test(step) ? `.${step}` : `[${showInline(step)}]`;
}
