import type { HubContext } from "../../core/context.js";
import { declareNoPlan, skipEverything } from "../../core/planning.js";
import { asText } from "../../text/show.js";
import { refuse } from "../../text/usage.js";
import type { Bodies, BuilderPlans } from "./types.js";

/** The methods that begin and end a run. */
export const plans: Bodies<BuilderPlans> = {
  plan(ctx, plan): void {
    if (plan === "no_plan") return declareNoPlan(ctx.hub);
    const keys = typeof plan === "object" && plan !== null ? Object.keys(plan).join() : "";
    if (keys !== "tests" && keys !== "skipAll") refuse("A plan", '{ tests }, { skipAll } or "no_plan"', plan);
    if ("tests" in plan) return ctx.plan(plan.tests);
    // `{ skipAll: condition && "why" }` must not skip everything when the condition is false.
    if (typeof plan.skipAll !== "string") refuse("The reason given as skipAll", "a string", plan.skipAll);
    skipAll(ctx, plan.skipAll);
  },
  expectedTests(ctx, count) {
    if (count !== undefined) ctx.plan(count);
    return ctx.hub.planned ?? 0;
  },
  noPlan: ({ hub }) => declareNoPlan(hub),
  hasPlan: ({ hub }) => hub.planned || (hub.noPlan ? "no_plan" : undefined),
  skipAll,
  doneTesting: (ctx, count) => ctx.doneTesting(count),
  bailOut: (ctx, why) => ctx.bail(why),
};

function skipAll({ hub }: HubContext, why = ""): void {
  skipEverything(hub, asText(why));
}
