import { defineAssertion, defineTool } from "../core/define-assertion.js";
import { skipEverything } from "../core/planning.js";
import { asText } from "../text/show.js";

/** Declares how many results there are to be. Any other number fails the run. */
export const plan = defineAssertion((ctx, count: number): void => ctx.plan(count));

/** Declares that all results are in, and optionally how many there should have been. */
export const doneTesting = defineAssertion((ctx, count?: number): void => ctx.doneTesting(count));

/** Skips the whole script, subtest or capture, and leaves it. */
export const skipAll = defineTool((ctx, why?: string): void => skipEverything(ctx.hub, asText(why ?? "")));

/** Ends the whole run as a failure, and tells a harness to run no more files. */
export const bailOut = defineAssertion((ctx, why?: string): void => ctx.bail(why));

/** Reports `count` results, one by default, as skipped. It does not leave the block that it is in. */
export const skip = defineAssertion((ctx, why: string, count?: number): void => ctx.skip(why, count));
