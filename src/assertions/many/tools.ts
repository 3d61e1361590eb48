import { CAN, DEEPLY, DIES, IS, ISNT, LIKE, LIVES, OK, THROWS, UNLIKE } from "./claims.js";
import { all, any, most } from "./define.js";

/** Passes if `fn` returns a truthy value for every combination. */
export const allOk = all("allOk", OK);
/** Passes if `fn` returns `value`, as `is` compares, for every combination. */
export const allAre = all("allAre", IS);
/** Passes if `fn` returns something other than `value` for every combination. */
export const allArent = all("allArent", ISNT);
/** Passes if `fn` returns `value`, as `isDeeply` compares, for every combination. */
export const allAreDeeply = all("allAreDeeply", DEEPLY);
/** Passes if `fn` returns a string that matches `pattern` for every combination. */
export const allLike = all("allLike", LIKE);
/** Passes if `fn` returns a string that does not match `pattern` for every combination. */
export const allUnlike = all("allUnlike", UNLIKE);
/** Passes if `fn` returns something with these methods for every combination. */
export const allCan = all("allCan", CAN);
/** Passes if `fn` throws or rejects for every combination. */
export const allDiesOk = all("allDiesOk", DIES);
/** Passes if `fn` neither throws nor rejects for every combination. */
export const allLivesOk = all("allLivesOk", LIVES);
/** Passes if `fn` throws what `throwsOk` would accept for every combination. */
export const allThrowsOk = all("allThrowsOk", THROWS);

/** Passes if `fn` returns a truthy value for at least one combination. */
export const anyOk = any("anyOk", OK);
/** Passes if `fn` returns `value`, as `is` compares, for at least one combination. */
export const anyIs = any("anyIs", IS);
/** Passes if `fn` returns something other than `value` for at least one combination. */
export const anyIsnt = any("anyIsnt", ISNT);
/** Passes if `fn` returns `value`, as `isDeeply` compares, for at least one combination. */
export const anyIsDeeply = any("anyIsDeeply", DEEPLY);
/** Passes if `fn` returns a string that matches `pattern` for at least one combination. */
export const anyLike = any("anyLike", LIKE);
/** Passes if `fn` returns a string that does not match `pattern` for at least one combination. */
export const anyUnlike = any("anyUnlike", UNLIKE);
/** Passes if `fn` returns something with these methods for at least one combination. */
export const anyCan = any("anyCan", CAN);
/** Passes if `fn` throws or rejects for at least one combination. */
export const anyDiesOk = any("anyDiesOk", DIES);
/** Passes if `fn` neither throws nor rejects for at least one combination. */
export const anyLivesOk = any("anyLivesOk", LIVES);
/** Passes if `fn` throws what `throwsOk` would accept for at least one combination. */
export const anyThrowsOk = any("anyThrowsOk", THROWS);

/**
 * Passes if `fn` returns a truthy value for every combination in a sample.
 *
 * Here and in every `most` tool, `part` is one of these:
 * - `1000`: that many combinations.
 * - `"1%"`: that share, rounded up.
 * - `"5s"` or `"200ms"`: as many as fit, and at least one. Fake timers do not change the time.
 * - Any of those with `+ bounds`: first every combination of first and last values, and then that part of the
 *   rest.
 *
 * No combination comes twice, so asking for more than there are tests each once. A part that would test
 * nothing is a `UsageError`.
 */
export const mostOk = most("mostOk", OK);
/** Passes if `fn` returns `value`, as `is` compares, for every combination in a sample. */
export const mostAre = most("mostAre", IS);
/** Passes if `fn` returns something other than `value` for every combination in a sample. */
export const mostArent = most("mostArent", ISNT);
/** Passes if `fn` returns `value`, as `isDeeply` compares, for every combination in a sample. */
export const mostAreDeeply = most("mostAreDeeply", DEEPLY);
/** Passes if `fn` returns a string that matches `pattern` for every combination in a sample. */
export const mostLike = most("mostLike", LIKE);
/** Passes if `fn` returns a string that does not match `pattern` for every combination in a sample. */
export const mostUnlike = most("mostUnlike", UNLIKE);
/** Passes if `fn` returns something with these methods for every combination in a sample. */
export const mostCan = most("mostCan", CAN);
/** Passes if `fn` throws or rejects for every combination in a sample. */
export const mostDiesOk = most("mostDiesOk", DIES);
/** Passes if `fn` neither throws nor rejects for every combination in a sample. */
export const mostLivesOk = most("mostLivesOk", LIVES);
/** Passes if `fn` throws what `throwsOk` would accept for every combination in a sample. */
export const mostThrowsOk = most("mostThrowsOk", THROWS);
