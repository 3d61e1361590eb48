import { GAP_REASON } from "../../core/ledger.js";
import type { HubContext } from "../../core/context.js";
import { resultAt } from "../../core/events.js";
import { checkCount, refuse } from "../../text/usage.js";
import type { Bodies, BuilderHistory } from "./types.js";

// Each number that is stepped over is an event.
const LARGEST_GAP = 1_000_000;

/** The methods that tell of the results so far. */
export const history: Bodies<BuilderHistory> = {
  currentTest(ctx, number) {
    if (number !== undefined) moveTo(ctx, number);
    return ctx.hub.count;
  },
  summary: ({ hub }) => hub.ledger.map(({ ok }) => ok),
  details: ({ hub }) => hub.ledger.map((details) => details),
  isPassing({ hub: { failed, bailOut, count, planned, doneAt } }) {
    if (failed > 0 || bailOut !== undefined) return false;
    if (planned === undefined) return true;
    return doneAt ? count === planned && count > 0 : count <= planned;
  },
};

function moveTo(ctx: HubContext, number: number): void {
  const { hub } = ctx;
  checkCount("The number given to currentTest", number);
  const gap = number - hub.count;
  if (gap > LARGEST_GAP) refuse("The number given to currentTest", `at most ${LARGEST_GAP} ahead`, number);
  if (gap < 0) hub.rewindTo(number);
  for (let left = gap; left > 0; left--)
    ctx.send({ ...resultAt(ctx.call.site(), true, undefined), reason: GAP_REASON, gap: true });
}
