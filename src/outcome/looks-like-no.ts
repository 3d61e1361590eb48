// A value that no library's reader knows passes only as ordinary data: whatever in it speaks of a verdict must
// say yes. Each function here tells what speaks against that, as the end of a complaint.
import { types } from "node:util";
import { VERDICT } from "../core/verdict.js";
import { known } from "../libraries/known.js";
import { classNames } from "../text/class.js";
import { isError } from "../text/show-error.js";
import { isChain } from "./chains.js";
import { isRecord, itemsOf, keyThatSaysNo } from "./verdict-fields.js";
import { ownValue, readValidation } from "./verdict-object.js";

const BAD_CLASS =
  /(Error|Exception|Failure|Violation)(s|Iterator)?$|^(Err|Fail|Invalid|Left|None|Nothing)(Impl)?$/;
const PLACE_KEYS = ["path", "field", "property", "instancePath", "keyword"];
const KIND_KEYS = ["type", "code", "keyword", "schema"];
const NO_SUCCESS_TESTS = known("isNoSuccess");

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
  if (isChain(value)) return undefined;
  if (isError(value)) return "to fail with an error, throw it.";
  if (types.isBooleanObject(value) && !value.valueOf())
    return "a Boolean object is truthy, whatever it holds.";
  if (Symbol.iterator in value && "next" in value) return "nothing reads that iterator.";
  const items = itemsOf(value);
  if (items) return whyNotList(items);
  const key = keyThatSaysNo(value);
  if (key !== undefined) return `if "${key}" is its verdict, return that, or else return nothing.`;
  const bad =
    classNames(value).some((name) => BAD_CLASS.test(name)) ||
    NO_SUCCESS_TESTS.some((test) => test(value)) ||
    (isIssue(value) && KIND_KEYS.some((key) => Object.hasOwn(value, key)));
  return bad
    ? "that looks like a failure, or like work that has not been run. Return a boolean, or throw."
    : undefined;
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

function isFailedVerdict(part: object): boolean {
  if (isChain(part)) return false;
  if (isError(part) || ownValue(part, VERDICT) === false || readValidation(part)) return true;
  return ownValue(part, "pass") === false && typeof ownValue(part, "message") === "function";
}

function isIssue(item: object): boolean {
  return typeof ownValue(item, "message") === "string" && PLACE_KEYS.some((key) => Object.hasOwn(item, key));
}

function fieldsOf(value: object): unknown[] {
  return isRecord(value) ? Object.keys(value).map((key) => ownValue(value, key)) : [];
}
