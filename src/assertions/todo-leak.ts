import { resultAt, type ResultEvent } from "../core/events.js";
import { showPlace, userFunctions } from "../text/frames.js";

/** Tells of a failure that a TODO excused although it lay outside the TODO's block. */
interface LeakWatch {
  /** To be called, on the failure's own stack, for each failure that the TODO excuses. */
  excuse: (failure: ResultEvent) => void;
  /** To be called as the TODO ends. */
  leak(): ResultEvent | undefined;
}

/**
 * A TODO that an async function begins before its first `await` is also in force for that function's caller, and
 * nothing can prevent that. But it shows: the caller is on a failure's stack and the function is not, though it
 * is still running, since it later ends the TODO.
 */
export function watchForLeak(): LeakWatch {
  const [holder, caller] = userFunctions();
  let outside: ResultEvent | undefined;
  const within = (stack: readonly unknown[]): boolean => stack.includes(holder);
  return {
    excuse(failure) {
      const stack = userFunctions();
      if (caller !== undefined && stack.includes(caller) && !within(stack)) outside ??= failure;
    },
    leak() {
      if (!outside || !within(userFunctions())) return undefined;
      const diag = `The failure at ${showPlace(outside)} ran beside the async function that began the TODO.\n${MEND}`;
      return resultAt(
        outside,
        false,
        `the TODO '${outside.reason}' excused a failure outside its block`,
        diag,
      );
    },
  };
}

const MEND = "Give todo a callback there, as in todo(why, async () => ...).";
