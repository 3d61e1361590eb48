import { errorHeadline } from "../../text/show-error.js";
import { showInline } from "../../text/show-bounded.js";
import { UsageError } from "../../text/usage.js";
import { mustGoOn } from "../must-go-on.js";
import { below, type Comparing, type Difference, type Later, type Pair, type Trail } from "./difference.js";
import { compareObjects } from "./objects.js";
import { type Invoke, matcherOf, type Pattern } from "./pattern.js";
import { Visits } from "./visits.js";

interface Frame {
  readonly pair: Pair;
  readonly trail: Trail;
  readonly comparing: Comparing;
  readonly leave: (difference: Difference | undefined) => void;
}

// A getter can make up new levels for ever.
const MAX_DEPTH = 200_000;

/**
 * The first difference between two values, if there is one. Patterns are refused unless `invoke` is given, to
 * run their callbacks. If one of those returns a promise, so does this.
 */
export function findDifference(got: unknown, expected: unknown): Difference | undefined;
export function findDifference(
  got: unknown,
  expected: unknown,
  invoke: Invoke,
): Difference | undefined | Later;
export function findDifference(
  got: unknown,
  expected: unknown,
  invoke?: Invoke,
): Difference | undefined | Later {
  return compare(got, expected, invoke, false);
}

/** A difference that stands even if all the parts that cannot be compared are equal, if there is one. */
export function findCertainDifference(got: unknown, expected: unknown): Difference | undefined {
  const difference = compare(got, expected, undefined, true) as Difference | undefined;
  return difference?.undecided ? undefined : difference;
}

function compare(
  got: unknown,
  expected: unknown,
  invoke: Invoke | undefined,
  certainOnly: boolean,
): Difference | undefined | Later {
  if (Object.is(got, expected)) return undefined;
  if (typeof got !== "object" && typeof expected !== "object") return { got, expected };

  const visits = new Visits();
  const stack: Frame[] = [];
  const open = (pair: Pair): Difference | undefined => {
    const trail = pair.trail ?? stack.at(-1)?.trail ?? [];
    // There is no end to what lies beside it, either.
    if (stack.length === MAX_DEPTH) certainOnly = false;
    const begun = stack.length < MAX_DEPTH ? begin(pair, invoke, trail) : undecided(pair, TOO_DEEP);
    if (!begun || !("next" in begun)) return placed(pair, begun);
    const known = visits.find(pair);
    if (known) return placed(pair, known.difference);
    stack.push({ pair, trail, comparing: begun, leave: visits.enter(pair) });
    return undefined;
  };

  const proceed = (answer: Difference | undefined): Difference | undefined | Later => {
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      const next = resume(frame, answer);
      if (next.done) {
        stack.pop();
        const difference = certainOnly && next.value?.undecided ? undefined : next.value;
        frame.leave(difference);
        answer = placed(frame.pair, difference);
      } else if ("then" in next.value) return next.value.then(proceed);
      else answer = open(next.value);
    }
    return answer;
  };
  return proceed(open({ got, expected }));
}

const TOO_DEEP = (): string => `They go on for more than ${MAX_DEPTH} levels, so the comparison gave up.`;

function begin(
  { got, expected }: Pair,
  invoke: Invoke | undefined,
  trail: Trail,
): Comparing | Difference | undefined {
  if (Object.is(got, expected)) return undefined;
  if (matcherOf(got)) misplaced(got, "is among the values got. Patterns belong in the second argument");
  const matcher = matcherOf(expected);
  if (matcher) return matcher(got, expected as Pattern, invoke ?? misplaced(expected, "needs cmpDeeply"));
  const objects =
    typeof got === "object" && got !== null && typeof expected === "object" && expected !== null;
  return objects ? compareObjects(got, expected, trail) : { got, expected };
}

function resume(
  frame: Frame,
  answer: Difference | undefined,
): IteratorResult<Pair | Later, Difference | undefined> {
  try {
    return frame.comparing.next(answer);
  } catch (error) {
    if (mustGoOn(error)) throw error;
    return { done: true, value: undecided(frame.pair, () => `Reading them threw ${errorHeadline(error)}`) };
  }
}

function undecided({ got, expected }: Pair, why: () => string): Difference {
  return { got, expected, why, undecided: true };
}

function placed({ step }: Pair, difference: Difference | undefined): Difference | undefined {
  return difference && step !== undefined ? below(step, difference) : difference;
}

function misplaced(pattern: unknown, problem: string): never {
  throw new UsageError(`The pattern ${showInline(pattern)} ${problem}.`);
}
