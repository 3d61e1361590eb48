import { hasMethods } from "../text/kind.js";
import { checkAboveZero, checkBoolean, type OptionCheck, rule } from "../text/option-checks.js";
import { checkCount, checkFunction, checkKeys, UsageError } from "../text/usage.js";
import { checkCallback } from "./callbacks.js";
import { formatterClass } from "./formatters/by-name.js";
import { checkRules } from "./rules.js";
import type { HarnessOptions, ParserArgs } from "./types.js";

const VERBOSITIES: unknown[] = ["verbose", "normal", "quiet", "summary"];

const listOf = (text: string, holds: (item: unknown) => boolean): OptionCheck =>
  rule(`an array of ${text}`, (value) => Array.isArray(value) && value.every(holds));
const having = (text: string, method: string): OptionCheck =>
  rule(text, (value) => hasMethods(value, [method]));

const object = rule(
  "an object",
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
);
const writable = having("a writable stream", "write");

/** Refuses anything but an array of strings. */
export const checkStrings = listOf("strings", (item) => typeof item === "string");

const CHECKS: Record<keyof HarnessOptions, OptionCheck> = {
  jobs: (subject, value) => checkCount(subject, value, 1),
  rules: checkRules,
  workers: checkBoolean,
  timeoutMs: checkAboveZero,
  exec: checkStrings,
  testArgs: checkStrings,
  include: checkStrings,
  perlSwitches: checkStrings,
  env: object,
  merge: checkBoolean,
  ignoreExit: checkBoolean,
  signal: having("an AbortSignal", "throwIfAborted"),
  verbosity: rule(`one of ${VERBOSITIES.join(", ")}`, (value) => VERBOSITIES.includes(value)),
  failures: checkBoolean,
  comments: checkBoolean,
  directives: checkBoolean,
  allErrors: checkBoolean,
  timer: checkBoolean,
  count: checkBoolean,
  color: checkBoolean,
  stdin: having("a readable stream", "read"),
  stdout: writable,
  stderr: writable,
  formatter: (_subject, value) => void formatterClass(value),
  scheduler: checkFunction,
  aggregator: checkFunction,
  parser: checkFunction,
  sourceHandlers: listOf("functions", (item) => typeof item === "function"),
  plugins: listOf("objects with a load function", (item) => hasMethods(item, ["load"])),
  callbacks(subject, value) {
    object(subject, value);
    for (const [name, callback] of Object.entries(value as object)) checkCallback(name, callback);
  },
};

/** Refuses an unknown option, and a value of the wrong kind. */
export function checkOptions(options: HarnessOptions): void {
  checkKeys("The harness's options", options, Object.keys(CHECKS));
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) CHECKS[name as keyof HarnessOptions](`The option ${name}`, value);
  }
  if (options.rules && options.scheduler)
    throw new UsageError("Give the option rules or scheduler, not both.");
}

/** Refuses a change by a `parserArgs` callback that would have no effect, or not the one that was meant. */
export function checkParserArgs(args: ParserArgs): void {
  checkKeys("What parserArgs changed", args, ["source", "merge", "ignoreExit", "timeoutMs", "keepTests"]);
  const { merge, ignoreExit, timeoutMs } = args;
  checkOptions({ merge, ignoreExit, timeoutMs });
}
