import { setImmediate as turn } from "node:timers/promises";
import {
  allThrowsOk,
  anyThrowsOk,
  checkTest,
  cmpBag,
  cmpDeeply,
  doneTesting,
  is,
  like,
  runScript,
  runTests,
  satisfies,
  throwsOk,
} from "proofmark";
import { throwing } from "../support/throwing.js";
import { at, fails, passes, range } from "./verdicts.js";

const above = (low) => satisfies(async (n) => (await turn(), n > low), `above ${low}`);
const boom = (n) => throwing(n)();

await passes(() => cmpDeeply(2, above(1)));
await fails(
  () => cmpDeeply({ a: [2, 1] }, { a: [above(1), above(1)] }),
  at(".a[1]", 1, "satisfies('above 1')"),
);
await fails(() => cmpDeeply([2, 3], [above(1), 4]), at("[1]", 3, 4));
await passes(() => cmpBag([3, 2], [above(1), above(2)]));
await fails(() => cmpBag([3, 2], [above(2), above(2)]), /missing: satisfies\('above 2'\)\n +extra: 2/);
await fails(
  () =>
    cmpDeeply(
      1,
      satisfies(async () => boom(new Error("no"))),
    ),
  /The predicate threw Error: no/,
);
await passes(() =>
  cmpDeeply(
    range(20_000),
    range(20_000, () => satisfies(async () => true)),
  ),
);

await passes(() => throwsOk(() => boom(2), above(1)));
await fails(() => throwsOk(async () => boom(1), above(1)), /got: a thrown 1/);
await passes(() => anyThrowsOk(boom, above(1), [1, 2]));
await fails(() => allThrowsOk(boom, above(1), [2, 1]), /failed for: \(1\)/);

let verdict;
await runTests(async () => (verdict = await cmpDeeply(1, above(1))));
is(verdict, false, "the promise gives the verdict");
checkTest(
  () =>
    void (verdict = cmpDeeply(
      1,
      satisfies(() => true),
    )),
  { ok: true },
  "a plain predicate",
);
is(verdict, true, "gives it at once");

const { stdout, exitCode } = await runScript(`
  import { cmpDeeply, doneTesting, satisfies } from "proofmark";
  cmpDeeply(1, satisfies(async () => true));
  doneTesting();
`);
like(stdout, /^not ok 1 - an asynchronous check had not finished/, "a forgotten await is named");
is(exitCode > 0, true, "and fails the run");

doneTesting();
