import { types } from "node:util";
import { classNames } from "../text/class.js";
import { ownValue, readSafely } from "./verdict-object.js";

// Each word also counts after "is" or "has". The others count only so: alone they may be the sides of a box.
const YES_KEYS = spellings("ok success successful succeeded valid pass passed", "right");
const NO_KEYS = spellings(
  "err error errors fail failed failure failures invalid issues problems violations",
  "left none nothing",
);
const STATUS_KEYS = ["status", "state", "outcome", "result", "verdict", "type", "kind", "tag", "variant"];
const BAD_STATUS = /^(err(or)?|fail(ed|ure)?|invalid|rejected|not ok)$/i;

/** The first field of an object that speaks of a verdict, and does not say yes. */
export function keyThatSaysNo(value: object): string | undefined {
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
function has(value: object, key: string): boolean {
  return Object.hasOwn(value, key) || (key in value && !isRecord(value) && !("not" in value));
}

function read(value: object, key: string): unknown {
  return readSafely((): unknown => {
    const field: unknown = has(value, key) ? Reflect.get(value, key) : undefined;
    const isQuestion = typeof field === "function" && field.length === 0 && /^(is|has)[A-Z]/.test(key);
    return isQuestion ? field.call(value) : field;
  });
}

function holdsSomething(field: unknown): boolean {
  if (typeof field !== "object" || field === null) return typeof field !== "function" && Boolean(field);
  return (itemsOf(field) ?? (isRecord(field) ? Object.keys(field) : [field])).length > 0;
}

function spellings(alone: string, afterPrefix: string): string[] {
  const capitals = `${alone} ${afterPrefix}`
    .split(" ")
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return [...alone.split(" "), ...capitals.flatMap((word) => [`is${word}`, `has${word}`])];
}
