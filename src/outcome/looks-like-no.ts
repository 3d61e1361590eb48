// A value that no library's reader knows passes only as ordinary data: whatever in it speaks of a verdict must
// say yes. Each function here tells what speaks against that, as the end of a complaint.
import { types } from "node:util";
import { VERDICT } from "../core/verdict.js";
import { known } from "../libraries/known.js";
import { classNames } from "../text/class.js";
import { isError } from "../text/show-error.js";
import { isChain } from "./chains.js";
import { ownValue, readValidation } from "./verdict-object.js";

const YES = ["ok", "success", "successful", "succeeded", "valid", "pass", "passed", "right"];
const NO = [
  "err",
  "error",
  "errors",
  "fail",
  "failed",
  "failure",
  "failures",
  "invalid",
  "issues",
  "problems",
  "violations",
  "left",
];
// Alone, these are the sides of a box or of a tree.
const SIDES = ["left", "right"];
const STATUS_KEYS = ["status", "state", "outcome", "result", "verdict", "type", "kind", "tag", "variant"];
const BAD_STATUS = /^(err(or)?|fail(ed|ure)?|invalid|rejected|not ok)$/i;
const BAD_CLASS = /Error|(Exception|Failure|Violation)s?$|^(Err|Fail|Invalid|Left|None|Nothing)(Impl)?$/;
const PLACE_KEYS = ["path", "field", "property", "instancePath", "keyword"];
const FAILURE_TAGS: unknown[] = known("failureTags");

const spellings = (words: string[]): string[] =>
  words.flatMap((word) => {
    const capital = word.charAt(0).toUpperCase() + word.slice(1);
    return [...(SIDES.includes(word) ? [] : [word]), `is${capital}`, `has${capital}`];
  });
const [YES_KEYS, NO_KEYS] = [spellings(YES), spellings(NO)];

/** Why an object cannot be taken for ordinary data, if it cannot. */
export function whyNotData(value: object): string | undefined {
  const why = whyNotItself(value);
  if (why !== undefined) return why;
  // An item of a list may be a verdict in any form. A field deep in a record is one only in a form that we can read.
  const found = new Map<object, "item" | "field">([[value, "item"]]);
  for (const [part, role] of found) {
    if (
      part !== value &&
      (isFailedVerdict(part) || (role === "item" && (whyNotItself(part) ?? isIssue(part))))
    )
      return "it holds an error or a failed verdict. Return one verdict for all.";
    const items = itemsOf(part);
    for (const inner of items ?? fieldsOf(part))
      if (typeof inner === "object" && inner !== null && !found.has(inner))
        found.set(inner, items ? role : "field");
  }
  return undefined;
}

function whyNotItself(value: object): string | undefined {
  if (isOpaque(value)) return undefined;
  if (isError(value)) return "to fail with an error, throw it.";
  const items = itemsOf(value);
  if (items) return whyNotList(items);
  const key = keyThatSaysNo(value);
  if (key !== undefined) return `if "${key}" is its verdict, return that, or else return nothing.`;
  const bad =
    classNames(value).some((name) => BAD_CLASS.test(name)) || FAILURE_TAGS.includes(read(value, "_tag"));
  return bad ? "that looks like a failure. Return a boolean, or throw." : undefined;
}

function whyNotList(items: readonly unknown[]): string | undefined {
  if (items.some(types.isPromise)) return "nothing awaits those promises.";
  if (!items.includes(false)) return undefined;
  if (items.every((item) => typeof item === "boolean" || item === undefined))
    return "if those are verdicts, return one for all, as every() does.";
  const [first, second] = items;
  const isPair =
    items.length === 2 && first === false && (typeof second === "string" || typeof second === "object");
  return isPair ? "if the first is its verdict, return that." : undefined;
}

function keyThatSaysNo(value: object): string | undefined {
  const yeses = YES_KEYS.filter((key) => has(value, key)).map((key) => [key, read(value, key)] as const);
  const affirmed = yeses.some(([, answer]) => answer === true);
  return (
    yeses.find(([, answer]) => (affirmed ? answer === false : !answer))?.[0] ??
    NO_KEYS.find((key) => holdsSomething(read(value, key))) ??
    STATUS_KEYS.find((key) => {
      const status = ownValue(value, key);
      return typeof status === "string" ? BAD_STATUS.test(status) : key === "result" && status === false;
    })
  );
}

// A class may keep its verdict behind a getter, or behind a method such as `isErr()`.
function has(value: object, key: string): boolean {
  return Object.hasOwn(value, key) || (!isRecord(value) && key in value);
}

function read(value: object, key: string): unknown {
  try {
    const field: unknown = has(value, key) ? Reflect.get(value, key) : undefined;
    return typeof field === "function" && /^(is|has)[A-Z]/.test(key) && field.length === 0
      ? field.call(value)
      : field;
  } catch {
    return undefined;
  }
}

function holdsSomething(field: unknown): boolean {
  if (typeof field !== "object" || field === null) return typeof field !== "function" && Boolean(field);
  return (itemsOf(field) ?? (isRecord(field) ? Object.keys(field) : [field])).length > 0;
}

function isFailedVerdict(part: object): boolean {
  if (isOpaque(part)) return false;
  if (isError(part) || ownValue(part, VERDICT) === false || readValidation(part)) return true;
  return ownValue(part, "pass") === false && typeof ownValue(part, "message") === "function";
}

function isIssue(item: object): boolean {
  return typeof ownValue(item, "message") === "string" && PLACE_KEYS.some((key) => Object.hasOwn(item, key));
}

function itemsOf(value: object): readonly unknown[] | undefined {
  if (Array.isArray(value)) return Object.values(value) as unknown[];
  return types.isSet(value) || types.isMap(value) ? [...value.values()] : undefined;
}

function fieldsOf(value: object): unknown[] {
  return isRecord(value) && !isOpaque(value) ? Object.keys(value).map((key) => ownValue(value, key)) : [];
}

// To read a property of a chain of assertions is to assert.
function isOpaque(value: object): boolean {
  return isChain(value) || ("not" in value && !isRecord(value));
}

function isRecord(value: object): boolean {
  return classNames(value).every((name) => name === "Object");
}
