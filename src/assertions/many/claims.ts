import type { Completion } from "../../core/attempt.js";
import type { Context } from "../../core/context.js";
import { readAnswer } from "../../outcome/returned.js";
import { type Check, failed, gotAndExpected, PASSED } from "../../text/check.js";
import { toRegex } from "../../text/pattern.js";
import { showBounded } from "../../text/show-bounded.js";
import { checkCan } from "../classes.js";
import { checkDeeply, checkIs, checkIsnt } from "../equality.js";
import { checkLike } from "../like.js";
import { type Member, type OneOrMany, toMembers } from "../members.js";
import { checkDied, checkLived, type ExpectedError, throwsCheck } from "../thrown.js";
import type { Pending } from "../when-ready.js";

/** The verdict on one call. One that `crashed` fails the whole run, even of an `any` tool. */
export type Verdict = Check & { readonly crashed?: boolean };

/** What must hold of one call. `Expected` is what a tool takes between its callback and its parameters. */
export interface Claim<Expected extends unknown[]> {
  /** The tool that tests it on a sample. */
  readonly sampledBy: string;
  readonly arity: Expected["length"];
  /** Refuses a malformed expectation, before anything has run. */
  readonly prepare: (ctx: Context, ...expected: Expected) => (outcome: Completion) => Pending<Verdict>;
}

export const OK: Claim<[]> = {
  sampledBy: "mostOk",
  arity: 0,
  prepare: () =>
    onValue((got) => {
      const { pass, diag } = readAnswer(got);
      return pass ? PASSED : failed(() => diag || gotAndExpected(showBounded(got), "a truthy value"));
    }),
};

export const IS: Claim<[value: unknown]> = comparing("mostAre", checkIs);
export const ISNT: Claim<[value: unknown]> = comparing("mostArent", checkIsnt);
export const DEEPLY: Claim<[value: unknown]> = comparing("mostAreDeeply", checkDeeply);
export const LIKE: Claim<[pattern: RegExp | string]> = comparing("mostLike", checkLike, toRegex);
export const UNLIKE: Claim<[pattern: RegExp | string]> = comparing(
  "mostUnlike",
  (got, pattern) => checkLike(got, pattern, false),
  toRegex,
);
export const CAN: Claim<[methods: OneOrMany<Member>]> = comparing("mostCan", checkCan, (methods) =>
  toMembers("The methods", methods),
);

export const DIES: Claim<[]> = { sampledBy: "mostDiesOk", arity: 0, prepare: () => checkDied };
export const LIVES: Claim<[]> = { sampledBy: "mostLivesOk", arity: 0, prepare: () => checkLived };
export const THROWS: Claim<[expected: ExpectedError]> = {
  sampledBy: "mostThrowsOk",
  arity: 1,
  prepare: (ctx, expected) => throwsCheck(expected, (callback) => ctx.invoke(callback)),
};

function comparing(
  sampledBy: string,
  check: (got: unknown, expected: unknown) => Check,
  read = (given: unknown): unknown => given,
): Claim<[unknown]> {
  return {
    sampledBy,
    arity: 1,
    prepare(_ctx, given) {
      const expected = read(given);
      return onValue((got) => check(got, expected));
    },
  };
}

// A call that throws has no value, so it is not even "unlike" or "not equal".
function onValue(check: (got: unknown) => Check): (outcome: Completion) => Verdict {
  return (outcome) => (outcome.threw ? { ...checkLived(outcome), crashed: true } : check(outcome.value));
}
