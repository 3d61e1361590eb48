import { framesAbove } from "../../core/site.js";
import { known } from "../../libraries/known.js";
import type { AssertionCount } from "../../libraries/library.js";
import { isInCustomMatcher } from "../../outcome/in-matcher.js";
import { innerFrames } from "../../outcome/source.js";
import { shared } from "../../platform/shared.js";
import { isReference } from "../../text/kind.js";
import { currentEffects, isInCallback } from "./effects.js";
import { patches } from "./patch.js";

const FRAMES_SEARCHED = 40;

/** For each state whose count has been replaced by an accessor, how to put the plain field back. */
const restorers = shared("auditCounts", () => new Map<object, () => void>());

/** Records what audited calls add to the count that `expect.assertions` checks. The count itself goes on as usual. */
export function watchCounts(): void {
  for (const place of known("assertionCount")) {
    const holder: unknown = Reflect.get(globalThis, Symbol.for(place.symbol));
    if (isReference(holder)) watchCount(holder, place);
  }
}

export function unwatchCounts(): void {
  for (const restore of restorers.values()) restore();
  restorers.clear();
}

function watchCount(holder: object, { stateField, countField }: AssertionCount): void {
  if (stateField === undefined) {
    patches.add(holder, "set", ([, state], proceed) => {
      record(Reflect.get(Object(state), countField));
      return proceed();
    });
    return;
  }
  const state: unknown = Reflect.get(holder, stateField);
  // Vitest imitates Jest's global, with a new holder each time. Its own is watched above.
  if (!isReference(state) || restorers.has(state) || !isStable(holder)) return;
  let total: unknown = Reflect.get(state, countField);
  const field = { enumerable: true, configurable: true };
  const set = (value: unknown): void => record((total = value));
  Reflect.defineProperty(state, countField, { ...field, get: () => total, set });
  restorers.set(state, () =>
    Reflect.defineProperty(state, countField, { ...field, writable: true, value: total }),
  );
}

function isStable(holder: object): boolean {
  return known("assertionCount").some(({ symbol }) => Reflect.get(globalThis, Symbol.for(symbol)) === holder);
}

function record(total: unknown): void {
  const effects = currentEffects();
  if (!effects?.countsAssertions || typeof total !== "number") return;
  const all = framesAbove(record, FRAMES_SEARCHED);
  const frames = innerFrames(all.slice(all.findIndex(({ owner }) => owner !== "proofmark")));
  const names = known("matcherInFrame").flatMap((pattern) =>
    frames.map(({ text }) => pattern.exec(text)?.[1]),
  );
  const inMatcher = isInCustomMatcher(frames) && !isInCallback(effects);
  effects.counts.push({ total, inMatcher, matcher: names.findLast(Boolean) });
}
