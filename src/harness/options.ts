import { checkCount, checkFunction, checkKeys, refuse } from "../text/usage.js";
import { checkCallback } from "./callbacks.js";
import { formatterClass } from "./formatters/by-name.js";
import type { HarnessOptions, Plugin } from "./types.js";

type Check = (subject: string, value: unknown) => void;

const VERBOSITIES: unknown[] = ["verbose", "normal", "quiet", "summary"];

const rule =
  (text: string, holds: (value: unknown) => boolean): Check =>
  (subject, value) => {
    if (!holds(value)) refuse(subject, text, value);
  };
const listOf = (text: string, holds: (item: unknown) => boolean): Check =>
  rule(`an array of ${text}`, (value) => Array.isArray(value) && value.every(holds));
const having = (text: string, method: string): Check =>
  rule(text, (value) => typeof (Object(value) as Record<string, unknown>)[method] === "function");

const flag = rule("true or false", (value) => typeof value === "boolean");
const object = rule(
  "an object",
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
);
const writable = having("a writable stream", "write");

/** Refuses anything but an array of strings. */
export const checkStrings = listOf("strings", (item) => typeof item === "string");

const CHECKS: Record<keyof HarnessOptions, Check> = {
  jobs: (subject, value) => checkCount(subject, value, 1),
  timeoutMs: rule("a number above 0", (value) => typeof value === "number" && value > 0),
  exec: checkStrings,
  testArgs: checkStrings,
  include: checkStrings,
  perlSwitches: checkStrings,
  env: object,
  merge: flag,
  ignoreExit: flag,
  signal: having("an AbortSignal", "throwIfAborted"),
  verbosity: rule(`one of ${VERBOSITIES.join(", ")}`, (value) => VERBOSITIES.includes(value)),
  failures: flag,
  comments: flag,
  directives: flag,
  allErrors: flag,
  timer: flag,
  count: flag,
  color: flag,
  stdin: having("a readable stream", "read"),
  stdout: writable,
  stderr: writable,
  formatter: (_subject, value) => void formatterClass(value),
  scheduler: checkFunction,
  aggregator: checkFunction,
  parser: checkFunction,
  sourceHandlers: listOf("functions", (item) => typeof item === "function"),
  plugins: listOf("objects with a load function", (item) => typeof (item as Plugin)?.load === "function"),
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
}
