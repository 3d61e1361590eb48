// A failure thrown inside a promise that nobody awaits reaches no test, and Mocha drops it altogether.
import { nextTurn } from "../../text/clock.js";
import type { ResultEvent } from "../events.js";
import type { Hub } from "../hub.js";
import type { Span } from "./span.js";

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
  hub.fault({ ...failure, diag: failure.diag === "" ? advice : `${failure.diag}\n${advice}` });
  return true;
}

/**
 * Node tells of an unhandled rejection only between turns of the event loop, and a runner may need none. This is
 * one turn if a check has failed and yet its test has not, and else `undefined`.
 */
export function turnForRejections(span: Span, failed: boolean): Promise<void> | undefined {
  return !failed && span.hub.failed > 0 ? nextTurn() : undefined;
}
