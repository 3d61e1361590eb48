import { types } from "node:util";
import { classNames } from "../../text/class.js";

/**
 * How far the audit can see into an object. `data` can be copied. An `instance` may have private parts, so it is
 * shared, and its public fields are watched. What is `opaque` changes through ordinary use, and is left alone.
 */
export type Kind = "data" | "instance" | "opaque";

const BUILT_IN = /^(Array|Map|Set|Date|RegExp|Buffer|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;
const LIVE = ["EventEmitter", "EventTarget"];

export function kindOf(value: object): Kind {
  if (typeof value === "function" || types.isProxy(value) || types.isModuleNamespaceObject(value))
    return "opaque";
  const names = classNames(value);

  if (types.isPromise(value) || names.some((name) => LIVE.includes(name))) return "opaque";
  return isPlain(value) || (BUILT_IN.test(names[0] ?? "") && isBuiltIn(value)) ? "data" : "instance";
}

/** Whether this is an object literal, of any realm, or has no prototype. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || (Object.hasOwn(prototype, "isPrototypeOf") && !types.isArgumentsObject(value));
}

// A class of the user's may have the same name.
function isBuiltIn(value: object): boolean {
  return [Array.isArray, types.isMap, types.isSet, types.isDate, types.isRegExp, types.isTypedArray].some(
    (test) => test(value),
  );
}
