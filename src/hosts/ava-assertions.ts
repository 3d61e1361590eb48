import { attempt } from "../core/attempt.js";
import { contextAbove } from "../core/context.js";
import { resultAt, type ResultEvent } from "../core/events.js";
import type { Hub } from "../core/hub.js";
import { currentScope } from "../core/scope.js";
import { unwind } from "../core/stop.js";
import { type AvaFailure, readAvaFailure } from "../libraries/ava.js";
import { captureVerdict, isCapturing } from "../outcome/reported.js";
import { stripColor } from "../text/color.js";

/** The methods of AVA's test to which its `t` reports. Those for a failure return what `t` then throws. */
export interface Reports {
  countPassedAssertion: () => void;
  addFailedAssertion: (failure: AvaFailure) => unknown;
  failPendingAssertion: (failure: AvaFailure) => unknown;
  addPendingAssertion: (promise: Promise<unknown>, stack?: string) => unknown;
  finishAttempt: (attempt: { commit: boolean; passed: boolean; errors: AvaFailure[] }) => void;
}

/**
 * Makes the assertions of `t` report to a capture, if they run in one. `startedIn` gives the capture in which a
 * test began: an attempt of `t.try` keeps its assertions to itself.
 */
export function divertToCaptures(prototype: Reports, startedIn: (test: object) => Hub | undefined): void {
  const { finishAttempt } = prototype;
  const diverted: Reports = {
    countPassedAssertion: () => captureVerdict(true, ""),
    addFailedAssertion: captureFailure,
    failPendingAssertion: captureFailure,
    addPendingAssertion: capturePending,
    finishAttempt(ending) {
      finishAttempt.call(this, { ...ending, commit: false });
      const [failure] = ending.errors;
      if (ending.commit && failure) throw captureFailure(failure);
      if (ending.commit) captureVerdict(true, "");
    },
  };
  for (const [name, inCapture] of Object.entries(diverted) as [keyof Reports, () => unknown][]) {
    const usual = prototype[name];
    prototype[name] = function (this: object, ...args: unknown[]): unknown {
      const captured = isCapturing() && currentScope().hub !== startedIn(this);
      return Reflect.apply(captured ? inCapture : usual, this, args) as unknown;
    };
  }
}

// Reported at once, as AVA does, so that to catch what is thrown loses nothing.
function captureFailure(failure: AvaFailure): unknown {
  const { text, refused, thrown } = readAvaFailure(failure);
  if (refused) return new TypeError(stripColor(text));
  if (thrown) return thrown.error;
  captureVerdict(false, text, {}, failure.assertionStack);
  return attempt(unwind, (ending) => ending.threw && ending.error);
}

function capturePending(promise: Promise<unknown>, stack?: string): void {
  const { hub, call } = contextAbove(capturePending);
  const pending = (): ResultEvent =>
    resultAt(call.site(), false, "an assertion of AVA's had not finished", "Put `await` before it.");
  hub.addPending(pending);
  const settle = (): void => hub.settlePending(pending);
  const pass = (): void => {
    settle();
    captureVerdict(true, "", {}, stack);
  };
  promise.then(pass, settle);
}
