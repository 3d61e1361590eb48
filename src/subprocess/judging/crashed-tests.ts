import { known } from "../../libraries/known.js";
import type { TapEnding } from "../../libraries/library.js";
import { readThrown } from "../../outcome/thrown.js";
import type { TapLine } from "../../tap/events.js";
import { isReference } from "../../text/kind.js";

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
const HEADLINE = /^(\w*Error|DOMException)(?: \[(\w+)\])?: ([^]*?)(?=\n +at |$)/;

/**
 * For each test that a runner reports as `not ok` though it crashed, the lines that tell so. One of them must be
 * declared.
 */
export function crashLines(lines: readonly TapLine[]): TapLine[][] {
  return lines.flatMap((line, index) => {
    if (line.kind !== "test" || line.test.actualOk) return [];
    const block: TapLine[] = [];
    for (let at = index + 1; lines[at]?.kind === "yaml"; at++) block.push(lines[at] as TapLine);
    const yaml = isReference(line.test.yaml)
      ? (line.test.yaml as Record<string, unknown>)
      : looseFields(block);
    const { name: description } = line.test;
    const ending =
      READERS.map((read) => read(yaml, description)).find(Boolean) ?? endingInStack(yaml, description);
    if (!ending || (ending.error && isFailure(ending.error))) return [];
    if (ending.isInName) return [[line]];
    const name = ending.error?.name;
    return [causesIn(block, typeof name === "string" ? name : undefined, yaml.error)];
  });
}

// A block may be no valid YAML: node:test quotes a text that holds both kinds of quote in backticks.
function looseFields(block: readonly TapLine[]): Record<string, unknown> {
  const text = block.map((line) => line.text).join("\n");
  const [indent = ""] = /^ *(?=[a-z]\w* *:)/im.exec(text) ?? [];
  const fields = text.matchAll(new RegExp(`^${indent}(\\w+) *: *(.*(?:\\n${indent} .*)*)`, "gm"));
  const unquoted = (value: string): string =>
    value.replace(/^[|>][-+]?\n */, "").replace(/^(['"`])(.*)\1$/, "$2");
  return Object.fromEntries([...fields].map(([, key = "", value = ""]) => [key, unquoted(value)]));
}

function causesIn(block: readonly TapLine[], name: string | undefined, error: unknown): TapLine[] {
  const quoted = typeof error === "string" ? error.split("\n").map((text) => text.trim()) : [];
  const naming = block.filter(({ text }) => name !== undefined && text.includes(name));
  // AVA gives every block the name AssertionError.
  const keyed = CAUSE_KEYS.flatMap((key) => block.filter(({ text }) => key.test(text))).filter(
    ({ text }) => name === undefined || !NAME_KEY.test(text),
  );
  return [...naming, ...keyed, ...block.filter(({ text }) => quoted.includes(text.trim()))];
}

// Any other producer shows what a test threw at the head of a stack.
function endingInStack(yaml: Record<string, unknown>, description: string): TapEnding | undefined {
  const [, name, code, message = ""] = HEADLINE.exec(String(yaml.stack)) ?? [];
  if (name === undefined) return undefined;
  const error = { name, code, message };
  if (yaml.operator !== "error") return ASSERTION_KEYS.some((key) => key in yaml) ? undefined : { error };
  // This operator passes an error on. Unless the engine made it, that is how the test learnt its verdict.
  const isEngines = name === "ReferenceError" || known("engineWords").some((words) => words.test(message));
  return isEngines ? { error, isInName: description.startsWith(`${name}: `) } : undefined;
}

function isFailure({ name, message, code, errno }: NonNullable<TapEnding["error"]>): boolean {
  const error = {
    name: typeof name === "string" ? name : "Error",
    message: typeof message === "string" ? message : "",
    code,
    errno,
    stack: "",
  };
  return (
    readThrown(error, {}).kind === "failure" &&
    !known("crashWords").some((words) => words.test(error.message))
  );
}
