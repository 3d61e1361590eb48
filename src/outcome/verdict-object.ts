import type { Comparison } from "../core/events.js";
import { VERDICT } from "../core/verdict.js";
import { known } from "../libraries/known.js";
import type { Issue } from "../libraries/library.js";
import { stripColor } from "../text/color.js";
import { chomp } from "../text/pattern.js";
import { isError } from "../text/show-error.js";
import { showBrief } from "../text/show.js";
import { complain } from "../text/usage.js";
import { accidentAsCause, markThrown } from "./thrown.js";

const ISSUE_READERS = known("readIssues");

/** What a returned value says. */
export interface Answer extends Comparison {
  pass: boolean;
  diag: string;
}

/** An object's own property, without a call of any getter: chai's objects assert, or throw, when they are read. */
export function ownValue(value: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(value, key)?.value;
}

/** The verdict of a wrapped assertion, or of a matcher's `{ pass, message }`. It throws if that is malformed. */
export function readMatcherResult(value: object): Answer | undefined {
  const own = (key: PropertyKey): unknown =>
    Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined;
  if (own(VERDICT) !== undefined) {
    // To wrap it again makes no failure of a crash or a refusal.
    if (own("refused") === true)
      throw markThrown(own("error") ?? new Error(String(own("diag"))), "in-matcher");
    if (own("outcome") === "crash") throw own("error");
    return { pass: own(VERDICT) === true, diag: String(own("diag")) };
  }
  const [pass, message] = [own("pass"), own("message")];
  if (!Object.hasOwn(value, "pass") && typeof message !== "function") return undefined;

  if (typeof pass !== "boolean") malformed(value, '"pass" must be a boolean.');
  if (!["function", "string", "undefined"].includes(typeof message))
    malformed(value, '"message" must be a function.');
  const text: unknown = pass ? "" : typeof message === "function" ? message.call(value) : (message ?? "");
  if (typeof text !== "string") malformed(value, `"message" must give a string, not ${showBrief(text)}.`);
  const compared = Object.hasOwn(value, "actual") || Object.hasOwn(value, "expected");
  return {
    pass,
    diag: chomp(stripColor(text)),
    ...(compared && { actual: own("actual"), expected: own("expected") }),
  };
}

/** The failure that a validator has returned, with a line for each issue. It throws a crash that one reports. */
export function readValidation(value: object): Answer | undefined {
  const issues = ISSUE_READERS.map((read) => readSafely(() => read(value))).find(Boolean);
  if (!issues) return undefined;
  for (const { cause } of issues) if (isError(cause) && accidentAsCause(cause)) throw cause;
  return { pass: false, diag: stripColor(issues.map(showIssue).join("\n")) };
}

/** What `read` gives, or `undefined` if it throws, as a result's `error` may when there is none. */
export function readSafely<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Throws the complaint that an assertion returned what is no verdict. */
export function malformed(value: unknown, why: string): never {
  throw complain("malformed", `The assertion returned ${showBrief(value)}: ${why}`);
}

function showIssue({ message, path }: Issue): string {
  const steps = Array.isArray(path) ? Array.from<NonNullable<Issue["path"]>[number]>(path) : [];
  const place = steps.map((step) => String(typeof step === "object" ? step.key : step)).join(".");
  return place === "" || message.startsWith(`${place} `) ? message : `${place}: ${message}`;
}
