import { attempt, type Eventually, isThenable, unwrap } from "../../core/attempt.js";
import type { Context } from "../../core/context.js";
import { toName } from "../../core/verdict.js";
import { labelled } from "../../text/check.js";
import { defineCheck } from "../define-check.js";
import { checkCallback } from "../exceptions.js";
import { whenReady } from "../when-ready.js";
import type { Claim, Verdict } from "./claims.js";
import {
  type Combination,
  countOf,
  everyCombination,
  type Params,
  showCombination,
  showCount,
  showLists,
  toLists,
} from "./params.js";
import type { Part } from "./part.js";
import { sampleOf } from "./sample.js";
import { checkLimit, getSeed } from "./settings.js";

/** A tool that calls `fn` with many combinations of `params`, and reports one result. */
type ManyTool<Expected extends unknown[], Sample extends unknown[] = []> = <Given extends Params, Returned>(
  fn: (...values: Combination<Given>) => Returned,
  ...rest: [...Expected, params: Given, ...Sample, name?: string]
) => Eventually<Returned, boolean>;

/** Makes a tool for which the claim must hold of every combination. */
export const all = definer<[]>("all");
/** Makes a tool for which the claim must hold of one combination. */
export const any = definer<[]>("any");
/** Makes a tool for which the claim must hold of every combination in a sample. */
export const most = definer<[part: Part]>("most");

type Quantifier = "all" | "any" | "most";

function definer<Sample extends unknown[]>(quantifier: Quantifier) {
  return <Expected extends unknown[]>(tool: string, claim: Claim<Expected>): ManyTool<Expected, Sample> =>
    defineCheck(signatureOf(tool, quantifier, claim.arity), (ctx, ...args: unknown[]) =>
      run(ctx, tool, quantifier, claim, args),
    ) as ManyTool<Expected, Sample>;
}

function signatureOf(tool: string, quantifier: Quantifier, arity: number): string {
  return `${tool}(fn, ${arity > 0 ? "expected, " : ""}params, ${quantifier === "most" ? "part, " : ""}name?)`;
}

function run<Expected extends unknown[]>(
  ctx: Context,
  tool: string,
  quantifier: Quantifier,
  claim: Claim<Expected>,
  [fn, ...rest]: unknown[],
): unknown {
  checkCallback(tool, fn);
  const judge = claim.prepare(ctx, ...(rest.splice(0, claim.arity) as Expected));
  const lists = toLists(tool, rest.shift());
  const seed = quantifier === "most" ? getSeed() : undefined;
  if (seed === undefined) checkLimit(tool, countOf(lists), claim.sampledBy);
  const combinations =
    seed === undefined ? everyCombination(lists) : sampleOf(tool, lists, rest.shift(), seed);
  const name = toName(rest.shift());

  let failure: string | undefined;
  const settles = (values: unknown[], { pass, diag, crashed }: Verdict): boolean => {
    if (quantifier === "any" && !crashed) {
      // Explained at once, since later calls may change the value.
      if (pass) failure = undefined;
      else failure ??= `  failed for: ${noneOf(countOf(lists))}${showCombination(values)}\n${diag()}`;
      return pass;
    }
    if (!pass) failure = `  failed for: ${showCombination(values)}\n${diag()}`;
    return !pass;
  };
  const call = (values: unknown[]): unknown =>
    attempt(
      () => ctx.invoke(() => (fn as (...values: unknown[]) => unknown)(...values)),
      (outcome) => whenReady(judge(outcome), (verdict) => settles(values, verdict)),
    );

  return attempt(
    () => callUntil(combinations, call),
    (outcome) => {
      unwrap(outcome);
      return ctx.ok(failure === undefined, name, () => [
        labelled("  parameters: ", showLists(lists)),
        failure,
        ...(seed === undefined ? [] : [`        seed: ${seed} (replay with PROOFMARK_SEED=${seed})`]),
      ]);
    },
  );
}

function noneOf(count: bigint): string {
  return count === 1n ? "" : `all ${showCount(count)} combinations, starting with `;
}

/** Calls with one item after another, until a call gives `true`. It is synchronous until one gives a promise. */
function callUntil<Item>(items: Iterator<Item>, call: (item: Item) => unknown): unknown {
  const proceed = (): unknown => {
    for (let next = items.next(); !next.done; next = items.next()) {
      const stop = call(next.value);
      if (stop) return stop;
    }
    return true;
  };
  // A loop, since a chain of a million promises would all be held until its end.
  const finish = async (stop: unknown): Promise<void> => {
    while (!(await stop)) stop = proceed();
  };
  const stop = proceed();
  return isThenable(stop) ? finish(stop) : undefined;
}
