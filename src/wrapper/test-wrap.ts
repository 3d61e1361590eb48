import type { Eventually } from "../core/attempt.js";
import { currentHub } from "../core/current-hub.js";
import { currentScope, todoFor } from "../core/scope.js";
import { locate } from "../core/site.js";
import { observe } from "../outcome/observe.js";
import { isClass } from "../text/class.js";
import { refuse, UsageError } from "../text/usage.js";
import { type AdaptOptions, checkOptions } from "./options.js";
import { toWrapResult, type WrapResult } from "./wrap-result.js";

/** Options of {@link testWrap}. */
export interface WrapOptions<Prefix extends string = string> extends AdaptOptions {
  /** Goes before the name of each wrapped method. */
  prefix?: Prefix | undefined;
}

/** A function, an object of functions, or both, with each function giving a {@link WrapResult}. */
export type Wrapped<Target, Prefix extends string = ""> = WrappedCall<Target> & {
  [
    Key in keyof Target as Target[Key] extends AnyFunction ? Prefixed<Prefix, Key> : Key
  ]: Target[Key] extends AnyFunction ? Wrapped<Target[Key]> : Target[Key];
};

type AnyFunction = (...args: never[]) => unknown;
type Prefixed<Prefix extends string, Key> = Key extends string ? `${Prefix}${Key}` : Key;
// TypeScript infers from the last overloads, so these are the last four, or the only signature four times.
type WrappedCall<Target> = Target extends {
  (this: infer T1, ...args: infer A1): infer R1;
  (this: infer T2, ...args: infer A2): infer R2;
  (this: infer T3, ...args: infer A3): infer R3;
  (this: infer T4, ...args: infer A4): infer R4;
}
  ? Quiet<T1, A1, R1> & Quiet<T2, A2, R2> & Quiet<T3, A3, R3> & Quiet<T4, A4, R4>
  : unknown;
type Quiet<This, Args extends unknown[], Returned> = (
  this: This,
  ...args: Args
) => Eventually<Returned, WrapResult>;

/**
 * Makes an assertion silent: it returns a {@link WrapResult}, prints nothing and throws nothing. Given an
 * object, or a function with methods such as `assert`, it wraps each method. The originals are left as they are.
 *
 * Inherited methods are wrapped too, and a method's `this` is the original object. Classes and other values
 * are copied as they are.
 */
export function testWrap<Target extends object, Prefix extends string = "">(
  target: Target,
  options: WrapOptions<Prefix> = {},
): Wrapped<Target, Prefix> {
  if (Object(target) !== target)
    refuse("What testWrap wraps", "a function or an object of functions", target);
  checkOptions("testWrap", options, ["name", "prefix"]);
  if (typeof target !== "function" && !membersOf(target).some((key) => isMethod(peek(target, key)))) {
    throw new UsageError("testWrap was given an object with no functions in it.");
  }
  return wrap(target, { ...options }) as Wrapped<Target, Prefix>;
}

/** The wrapped object that a method was taken from, and its original. */
type Owner = [wrapped: object, original: object];

function wrap(target: object, { prefix = "", ...options }: WrapOptions, owner?: Owner): object {
  const wrapped = typeof target === "function" ? quiet(target as AnyFunction, options, owner) : {};
  for (const key of membersOf(target)) {
    const method = isMethod(peek(target, key));
    let made: object | undefined;
    // On first use, since `assert.strict.strict` has no end.
    const get = (): unknown =>
      method
        ? (made ??= wrap(peek(target, key) as object, options, [wrapped, target]))
        : Reflect.get(target, key);
    Object.defineProperty(wrapped, method ? prefix + key : key, {
      get,
      enumerable: true,
      configurable: true,
    });
  }
  return wrapped;
}

function quiet(fn: AnyFunction, options: AdaptOptions, owner: Owner | undefined): AnyFunction {
  function assertion(this: unknown, ...args: unknown[]): unknown {
    // A method must reach the original methods through `this`: wrapped ones would swallow its failures.
    const self = owner && (this === owner[0] || this === undefined) ? owner[1] : this;
    const site = locate(assertion, 0, undefined);
    const call = { ...options, fn, self, args, site };
    const scope = currentScope();
    const todo = scope.todo && todoFor(scope, currentHub(scope))?.reason;
    return observe(call, (outcome) => toWrapResult(outcome, call, todo));
  }
  return Object.defineProperties(assertion, { name: { value: fn.name }, length: { value: fn.length } });
}

/** The names of an object's members, inherited ones too, but for those that every object or function has. */
function membersOf(target: object): string[] {
  const names = new Set<string>();
  for (
    let link: object | null = target;
    link && !isRoot(link);
    link = Object.getPrototypeOf(link) as object | null
  ) {
    for (const name of Object.getOwnPropertyNames(link)) names.add(name);
  }
  const builtIn = typeof target === "function" ? ["name", "length", "prototype", "arguments", "caller"] : [];
  return [...names].filter((name) => name !== "constructor" && !builtIn.includes(name));
}

// Object.prototype or Function.prototype, of any realm.
function isRoot(link: object): boolean {
  return Object.hasOwn(link, typeof link === "function" ? "bind" : "isPrototypeOf");
}

function isMethod(value: unknown): boolean {
  return typeof value === "function" && !isClass(value);
}

function peek(target: object, key: string): unknown {
  try {
    return Reflect.get(target, key);
  } catch {
    return undefined;
  }
}
