import type { Callable } from "../core/site.js";
import { known, packagePattern } from "../libraries/known.js";
import { type Frame, framesOf } from "../text/frames.js";
import { hasShape } from "./error-shape.js";
import { innerFrames } from "./source.js";

const MATCHER_PACKAGE = packagePattern(known("matcherPackages"));
const [REFUSALS, RECEIVERS, REGISTRIES] = [
  known("refusals"),
  known("pluginReceivers"),
  known("matcherRegistry"),
];
const METHOD = /^ +at (?:async )?([\w$]+)\.([\w$]+|<anonymous>) /;

/** Whether an error was thrown inside a matcher or a plugin, in a call of `fn`, which may have been `awaited`. */
export function isFromMatcher(error: Error, fn: Callable | undefined, awaited = false): boolean {
  const frames = framesOf(error);
  const inner = innerFrames(frames);
  if (inner.some(({ file }) => MATCHER_PACKAGE.test(file)) || hasShape(error, REFUSALS)) return true;
  if (!awaited && frames[inner.length]?.awaiting === false) return false;

  // After an `await` the library has left the stack. A matcher still shows there as a method of its context.
  return inner.some(({ text }) => {
    const [, receiver = "", method = ""] = METHOD.exec(text) ?? [];
    return RECEIVERS.includes(receiver) || (receiver === "Object" && mayBeMatcher(method, fn));
  });
}

/** Whether these frames show that a custom matcher is running, and not just one of a library's own. */
export function isInCustomMatcher(frames: readonly Frame[]): boolean {
  return frames.some(({ text }) => {
    const [, receiver, method] = METHOD.exec(text) ?? [];
    if (REFUSALS.some(({ frame }) => frame?.test(text))) return true;
    return (
      receiver === "Object" &&
      !MATCHER_PACKAGE.test(text) &&
      registeredMatchers().some(([name]) => name === method)
    );
  });
}

// A matcher's function may have any name, or none. Then the caller's source tells whether it called one.
function mayBeMatcher(method: string, caller: Callable | undefined): boolean {
  const source = caller ? Function.prototype.toString.call(caller) : "";
  return registeredMatchers().some(
    ([name, matcher]) =>
      method === name ||
      (typeof matcher === "function" && method === (matcher.name || "<anonymous>")) ||
      source.includes(`.${name}(`),
  );
}

function registeredMatchers(): [string, unknown][] {
  return REGISTRIES.flatMap(({ symbol, field }) => {
    const holder = Object(Reflect.get(globalThis, Symbol.for(symbol))) as Record<string, object | undefined>;
    return Object.entries((field === undefined ? holder : holder[field]) ?? {});
  });
}
