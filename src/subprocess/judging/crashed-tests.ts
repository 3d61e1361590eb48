import { known } from "../../libraries/known.js";
import { readThrown } from "../../outcome/thrown.js";
import type { TapLine } from "../../tap/events.js";
import type { TapTest } from "../../tap/types.js";

const READERS = known("readTapEnding");
// The keys under which producers say how a test ended, the most telling first.
const CAUSE_KEYS = [
  /^ *name: /,
  /^ *type: (?!'?test)/,
  /^ *error:/,
  /^ *(message|code|failureType|tapCaught|expired):/,
];

/**
 * For each test that a runner reports as `not ok` though it crashed, the lines of its YAML block that tell so.
 * One of them must be declared.
 */
export function crashLines(lines: readonly TapLine[]): TapLine[][] {
  return lines.flatMap((line, index) => {
    if (line.kind !== "test" || line.test.actualOk || !crashed(line.test)) return [];
    const block: TapLine[] = [];
    for (let at = index + 1; lines[at]?.kind === "yaml"; at++) block.push(lines[at] as TapLine);
    const { error } = line.test.yaml as { error?: unknown };
    const quoted = typeof error === "string" ? error.split("\n").map((text) => text.trim()) : [];
    const keyed = CAUSE_KEYS.flatMap((key) => block.filter(({ text }) => key.test(text)));
    return [[...keyed, ...block.filter(({ text }) => quoted.includes(text.trim()))]];
  });
}

function crashed({ yaml }: TapTest): boolean {
  const ending = READERS.map((read) => read(Object(yaml) as Record<string, unknown>)).find(Boolean);
  if (!ending?.error) return ending !== undefined;
  const { name, message, code, errno } = ending.error;
  const error = {
    name: typeof name === "string" ? name : "Error",
    message: typeof message === "string" ? message : "",
    code,
    errno,
    stack: "",
  };
  return readThrown(error, {}).kind !== "failure";
}
