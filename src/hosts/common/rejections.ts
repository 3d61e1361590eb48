// A failure thrown inside a promise that nobody awaits reaches no test, and Mocha drops it altogether.
import { nextTurn } from "../../platform/clock.js";
import type { ResultEvent } from "../../core/events.js";
import type { Hub } from "../../core/hub.js";
import { errorFor } from "./assertion-error.js";
import type { TestScope } from "./test-scope.js";

const origins = new WeakMap<object, { failure: ResultEvent; hub: Hub; claimed?: true }>();

/** Remembers which failure of which hub an error was thrown for. */
export function track(error: Error, failure: ResultEvent, hub: Hub): void {
  origins.set(error, { failure, hub });
}

/** If this unhandled rejection is the error of a check, fails that check's test and returns `true`. */
export function claimRejection(reason: unknown): boolean {
  const origin = origins.get(reason as object);
  if (!origin) return false;
  const { failure, hub } = origin;
  // Several listeners may hear of it.
  if (origin.claimed) return true;
  origin.claimed = true;
  const advice = "It failed inside a promise that nobody awaited. Put `await` before it.";
  hub.failRun({ ...failure, diag: failure.diag === "" ? advice : `${failure.diag}\n${advice}` });
  return true;
}

/**
 * Node tells of an unhandled rejection only between turns of the event loop, and a runner may need none. This is
 * one turn if a check has failed and yet its test has not, and else `undefined`.
 */
export function turnForRejections(scope: TestScope, failed: boolean): Promise<void> | undefined {
  return !failed && scope.hub.failed > 0 ? nextTurn() : undefined;
}

/** Ends a scope from a hook of the runner, and fails that hook with what the end brings. */
export async function endOrThrow(
  scope: TestScope,
  failed = false,
  then: "end" | "go on" = "end",
): Promise<void> {
  const turn = turnForRejections(scope, failed);
  if (turn) {
    // No longer than this: Vitest, for one, leaves unhandled rejections to any other listener.
    process.on("unhandledRejection", claimOrThrow);
    await turn;
    process.off("unhandledRejection", claimOrThrow);
  }
  const error = errorFor(then === "end" ? scope.end(failed) : scope.takeFailures(failed));
  if (error) throw error;
}

function claimOrThrow(reason: unknown): void {
  if (!claimRejection(reason)) throw reason;
}
