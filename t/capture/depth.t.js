import assert from "node:assert";
import { setTimeout as sleep } from "node:timers/promises";
import { checkTest, context, defineAssertion, doneTesting, is, lineNum, ok, pass, runTests } from "proofmark";
import { accepts, rejects } from "./support.js";

const blamesItself = () => ok(true);
const itself = `t/capture/depth.t.js line ${lineNum(-1)}`;
const deep = (levels) => (levels === 0 ? ok(true) : deep(levels - 1));
const overshoots = () => context({ level: 1 }).ok(true);
const depthOf = async (fn) => (await runTests(fn)).results[0].depth;

is(await depthOf(() => ok(true)), 1, "1 when the callback calls the assertion");
is(await depthOf(() => blamesItself()), 2, "2 through a helper");
is(await depthOf(() => deep(30)), 32, "far past the usual stack trace limit");
is(await depthOf(async () => [await sleep(1), ok(true)]), 1, "after an await");
is(await depthOf(async () => [await sleep(1), blamesItself()]), 2, "through a helper after an await");
is(await depthOf(() => sleep(1).then(() => ok(true))), null, "unknown in a then");
is(await depthOf(() => new Promise((done) => setTimeout(() => done(ok(true))))), null, "unknown in a timer");
is(await depthOf(() => overshoots()), 0, "0 when the blame goes past the callback");

await rejects(
  "a tool that blames itself",
  () => checkTest(() => blamesItself(), { ok: true }, "n"),
  `
depth differs:
       got: 2
  expected: 1
The result blames ${itself}, in a function that the callback calls.
If that is the tool, wrap it in defineAssertion so that it blames its caller.
If it is your own loop or helper, expect this depth, or depth: null for any.`,
);
const later = async () => [await sleep(1), ok(true)];
await rejects(
  "an async one",
  () => checkTest(async () => await later(), { ok: true }, "n"),
  /^depth differs/,
);
await rejects(
  "a level too high",
  () => checkTest(() => overshoots(), { ok: true }, "n"),
  /which is outside the callback\. Lower the tool's level\.$/,
);
await rejects(
  "a depth that is not so",
  () => checkTest(() => ok(true), { depth: 2 }, "n"),
  /line \d+, in the callback itself\.$/,
);
await rejects(
  "a depth that cannot be known",
  () => checkTest(pass, { depth: 1 }, "n"),
  /the stack does not show how deep that is\.$/,
);

await accepts("the depth expected", () => checkTest(() => blamesItself(), { depth: 2 }, "n"));
await accepts("any depth, given null", () => checkTest(() => blamesItself(), { ok: true, depth: null }, "n"));
const mended = defineAssertion(blamesItself);
await accepts("the tool once mended", () => checkTest(() => mended(), { ok: true }, "n"));

const helper = () => assert.fail("no");
await accepts("another library's place", () => checkTest(() => helper(), { ok: false }, "n"));
await rejects("unless asked", () => checkTest(() => helper(), { depth: 1 }, "n"), /^depth differs/);

function asFunction() {
  return context().ok(true);
}
await accepts("an assertion as the callback", () => checkTest(pass, { line: lineNum() }, "n"));
await accepts("also a plain function", () => checkTest(asFunction, { line: lineNum() }, "n"));

doneTesting();
