import { alignLines, clip, type DiffLine, firstDifference, showDiff } from "../../text/diff.js";
import { differOnlyInSpace, escapeSpace } from "../../text/space.js";
import type { Declared } from "./declared.js";
import { NO_PLAN_MESSAGE } from "../../core/ending.js";
import type { Printed } from "./printed.js";

/** Enough to show the whole of a usual YAML block beside a pattern that took none of it. */
const CONTEXT = 8;
const PATTERNS_TRIED = 200;
const WIDEST_LINE = 110;
const WIDEST_COLUMN = 44;

/** A declaration and the line that it took, or either of them alone. */
interface Pair {
  declared?: Declared | undefined;
  printed?: Printed | undefined;
}

/** Whether each declaration takes a line, in order, and only optional lines are left over. */
export function agree(declared: readonly Declared[], printed: readonly Printed[]): boolean {
  // How many declarations may have been used so far: an optional line can be taken or passed over.
  let used = new Set([0]);
  for (const line of printed) {
    const next = new Set(line.optional ? used : []);
    for (const count of used) if (declared[count]?.takes(line)) next.add(count + 1);
    used = next;
  }
  return used.has(declared.length);
}

/** The output as a diff, with the declaration that took each line beside it. */
export function showComparison(declared: readonly Declared[], printed: readonly Printed[]): string {
  // A script needs no plan, so its complaint about that would only mislead.
  const pairs = pairUp(declared, printed).filter(
    ({ declared: taker, printed: line }) =>
      taker !== undefined || !(line?.optional && line.text === `# ${NO_PLAN_MESSAGE}`),
  );
  const rows = pairs.map((pair, index) => ({ ...rowOf(pair, opposite(pairs, index)), note: noteOf(pair) }));
  const column = rows.reduce((most, { text, note }) => Math.max(most, note ? text.length : 0), 0);
  const lines = rows.map(({ mark, text, note }) => ({
    mark,
    text: note ? `${text.padEnd(Math.min(column, WIDEST_COLUMN))}  <- ${note}` : text,
  }));
  return showDiff(lines, { context: CONTEXT });
}

function pairUp(declared: readonly Declared[], printed: readonly Printed[]): Pair[] {
  // No declaration reaches above the first result, and optional lines that nothing could take would only use
  // up the aligner's allowance of edits.
  const patterns = [...new Map(declared.map((one) => [one.text, one])).values()].slice(0, PATTERNS_TRIED);
  const first = printed.findIndex((line) => line.test);
  const candidates = printed.filter(
    (line, index) => index >= first && (!line.optional || patterns.some((one) => one.takes(line))),
  );
  const indexes = (list: readonly unknown[]): string[] => list.map((_, index) => String(index));
  const marks = alignLines(indexes(declared), indexes(candidates), (one, line) =>
    (declared[Number(one)] as Declared).takes(candidates[Number(line)] as Printed),
  );

  const pairs: Pair[] = [];
  const [wanted, got, all] = [declared.values(), candidates.values(), printed.values()];
  for (const { mark } of marks) {
    const line = mark === "-" ? undefined : got.next().value;
    if (line)
      for (let passed = all.next().value; passed !== line; passed = all.next().value)
        pairs.push({ printed: passed });
    pairs.push({ declared: mark === "+" ? undefined : wanted.next().value, printed: line });
  }
  return pairs.concat([...all].map((line) => ({ printed: line })));
}

/** For a line that is missing or left over, the text of the neighbour that may have been meant. */
function opposite(pairs: readonly Pair[], index: number): string {
  const { declared, printed } = pairs[index] as Pair;
  const [before, after] = [pairs[index - 1], pairs[index + 1]];
  if (!printed) return after?.declared ? "" : (after?.printed?.text ?? "");
  return declared || before?.printed ? "" : (before?.declared?.text ?? "");
}

function rowOf({ declared, printed }: Pair, other: string): DiffLine {
  const whole = printed?.text ?? declared?.text ?? "";
  const text = clip(whole, other ? firstDifference(whole, other) : 0, WIDEST_LINE);
  const mark = !printed ? "-" : declared || printed.optional ? " " : "+";
  return { mark, text: other && differOnlyInSpace(whole, other) ? escapeSpace(text) : text };
}

function noteOf({ declared, printed }: Pair): string {
  if (!declared) return "";
  if (printed?.test) return `${declared.text} ${declared.origin}`;
  return printed || declared.origin !== declared.text ? declared.origin : "declared";
}
