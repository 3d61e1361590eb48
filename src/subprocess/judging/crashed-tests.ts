import { known } from "../../libraries/known.js";
import type { TapError } from "../../libraries/library.js";
import { ENGINE_CLASSES } from "../../outcome/author.js";
import { readThrown } from "../../outcome/thrown.js";
import type { TapLine } from "../../tap/events.js";
import type { TapTest } from "../../tap/types.js";

const READERS = known("readTapEnding");
const NAME_KEY = /^ *name: /;
// The keys under which producers say how a test ended, the most telling first.
const CAUSE_KEYS = [
  NAME_KEY,
  /^ *type: (?!'?test)/,
  /^ *error:/,
  /^ *(message|code|failureType|tapCaught|expired):/,
];

// A block with one of these is an assertion's, which may well be about the error in its stack.
const ASSERTION_KEYS = ["operator", "assertion", "actual", "expected", "found", "wanted", "got", "diff"];
const HEADLINE = /^(\w*Error)(?: \[(\w+)\])?: (.*)/;

/**
 * For each test that a runner reports as `not ok` though it crashed, the lines of its YAML block that tell so.
 * One of them must be declared.
 */
export function crashLines(lines: readonly TapLine[]): TapLine[][] {
  return lines.flatMap((line, index) => {
    const crash = line.kind === "test" && !line.test.actualOk ? crashOf(line.test) : undefined;
    if (!crash) return [];
    const block: TapLine[] = [];
    for (let at = index + 1; lines[at]?.kind === "yaml"; at++) block.push(lines[at] as TapLine);
    const name = typeof crash.error?.name === "string" ? crash.error.name : undefined;
    const { error } = crash.yaml;
    const quoted = typeof error === "string" ? error.split("\n").map((text) => text.trim()) : [];
    const naming = block.filter(({ text }) => name !== undefined && text.includes(name));
    // AVA gives every block the name AssertionError.
    const keyed = CAUSE_KEYS.flatMap((key) => block.filter(({ text }) => key.test(text))).filter(
      ({ text }) => name === undefined || !NAME_KEY.test(text),
    );
    return [[...naming, ...keyed, ...block.filter(({ text }) => quoted.includes(text.trim()))]];
  });
}

function crashOf(test: TapTest): { yaml: Record<string, unknown>; error: TapError } | undefined {
  const yaml = Object(test.yaml) as Record<string, unknown>;
  const ending = READERS.map((read) => read(yaml)).find(Boolean);
  if (ending) return !ending.error || kindOf(ending.error) !== "failure" ? { yaml, ...ending } : undefined;
  // Any other producer shows what a test threw at the head of a stack.
  const [, name, code, message = ""] = HEADLINE.exec(String(yaml.stack)) ?? [];
  if (name === undefined || ASSERTION_KEYS.some((key) => key in yaml)) return undefined;
  const error = { name, code, message };
  // Without its stack, an engine's TypeError is known by its words alone.
  const isEngines =
    ENGINE_CLASSES.includes(name) && known("engineWords").some((words) => words.test(message));
  return isEngines || kindOf(error) === "crash" ? { yaml, error } : undefined;
}

function kindOf({ name, message, code, errno }: NonNullable<TapError>): string {
  const error = {
    name: typeof name === "string" ? name : "Error",
    message: typeof message === "string" ? message : "",
    code,
    errno,
    stack: "",
  };
  return readThrown(error, {}).kind;
}
