import { UsageError } from "../../text/usage.js";

const MOST_TRIALS = 10_000_000;

/** Returns the function to call for each pairing that is tried. It refuses once matching has proved quadratic. */
export function trialCounter(values: number, items: number): () => void {
  let left = MOST_TRIALS + values + items;
  return () => {
    if (left-- > 0) return;
    throw new UsageError(
      `Matching in any order is limited to ${MOST_TRIALS} trials, and ${items} items against ${values} values need more. ` +
        "Give each item a plain part that tells it from the others, such as an id, or sort both sides.",
    );
  };
}
