import { types } from "node:util";
import { chainFrom, classNames } from "../text/class.js";
import { readSafely } from "./verdict-object.js";

// These match a key in lower case, without its underscores and hyphens.
const YES = /^(is|has|was|all)?(ok|success(ful)?|succeeded|valid|pass(ed)?)$|^isright$/;
const NO =
  /^(is|has)?(err|errors?|fail(ed|ures?)?|invalid|issues|problems|violations)$|^(error|failure)s?(count|messages?)$|^is(left|none|nothing)$|^exit(code|status)$/;
const LIST_OF_NOES = /(errors|failures|violations)$/;
const STATUS = /^(status|state|outcome|result|verdict|type|kind|tag|variant)$/;
const NO_IF_FALSE = /^(status|result|verdict|match(es|ed)?|equal)$/;
const BAD_STATUS = /^(err(or)?|fail(ed|ure)?|invalid|rejected|not ok)$/i;
const ANY_WORD = new RegExp(
  [YES, NO, LIST_OF_NOES, STATUS, NO_IF_FALSE].map(({ source }) => source).join("|"),
);
const LONGEST_CHAIN = 20;

/** The first field of an object that speaks of a verdict, and does not say yes. */
export function keyThatSaysNo(value: object): string | undefined {
  const fields = keysOf(value).flatMap((key) => {
    const word = key.toLowerCase().replace(/[-_]/g, "");
    return ANY_WORD.test(word) ? [{ key, word, answer: read(value, key) }] : [];
  });
  const affirmed = fields.some(({ word, answer }) => answer === true && YES.test(word));
  return fields.find(({ word, answer }) => {
    if (YES.test(word)) return affirmed ? answer === false : !answer;
    if (NO.test(word)) return holdsSomething(answer);
    if (LIST_OF_NOES.test(word)) return typeof answer === "object" && holdsSomething(answer);
    return typeof answer === "string"
      ? STATUS.test(word) && BAD_STATUS.test(answer)
      : answer === false && NO_IF_FALSE.test(word);
  })?.key;
}

/** The items of an array, or the values of a Set or a Map. */
export function itemsOf(value: object): readonly unknown[] | undefined {
  if (Array.isArray(value)) return Object.values(value) as unknown[];
  return types.isSet(value) || types.isMap(value) ? [...value.values()] : undefined;
}

/** Whether an object is of no class. */
export function isRecord(value: object): boolean {
  return classNames(value).every((name) => name === "Object");
}

// A class may keep its verdict behind a getter or a method. On a chain of assertions, those would assert.
function keysOf(value: object): string[] {
  // Each byte of a Buffer, and each character of a String, is a key.
  if (ArrayBuffer.isView(value) || types.isStringObject(value)) return [];
  const keys = Object.getOwnPropertyNames(value);
  if (isRecord(value) || "not" in value) return keys;
  const chain = chainFrom(Object.getPrototypeOf(value) as object | null, LONGEST_CHAIN);
  return [...keys, ...chain.flatMap((link) => Object.getOwnPropertyNames(link))];
}

function read(value: object, key: string): unknown {
  return readSafely((): unknown => {
    const field: unknown = Reflect.get(value, key);
    const isQuestion = typeof field === "function" && field.length === 0 && /^(is|has)[A-Z]/.test(key);
    return isQuestion ? field.call(value) : field;
  });
}

function holdsSomething(field: unknown): boolean {
  if (typeof field !== "object" || field === null) return typeof field !== "function" && Boolean(field);
  return (itemsOf(field) ?? (isRecord(field) ? Object.keys(field) : [field])).length > 0;
}
