import { setTimeout as sleep } from "node:timers/promises";
import { checkTests, doneTesting, fail, is, lineNum, todo } from "proofmark";

const excused = { type: "todo", depth: null };

async function unfinished(work) {
  const held = todo("later");
  await sleep(20);
  await work?.();
  held.end();
  held.end();
}

const bystander = async () => fail(await sleep(1));
const line = lineNum(-1);
const leak = {
  ok: false,
  name: "the TODO 'later' excused a failure outside its block",
  diag: `The failure at t/assertions/builder/todo-leak.t.js line ${line} ran beside the async function that began the TODO.
Give todo a callback there, as in todo(why, async () => ...).`,
  line,
  depth: null,
};
await checkTests(
  async () => await Promise.all([unfinished(), bystander()]),
  [excused, leak],
  "a bystander's failure",
);
await checkTests(
  () => Promise.all([unfinished(), fail()]),
  [excused, { ok: false, depth: null }],
  "the caller's own",
);

await checkTests(async () => await unfinished(bystander), [excused], "a failure inside is excused");
const inTimer = () => new Promise((done) => setTimeout(() => done(fail())));
await checkTests(async () => await unfinished(inTimer), [excused], "and so is one in its timer");

const begin = () => todo("later");
const throughHelper = () => {
  const held = begin();
  fail();
  held.end();
};
checkTests(throughHelper, [excused], "a helper may begin the TODO for its caller");

is([typeof new Error().stack, Error.stackTraceLimit], ["string", 10], "stack traces are left as they were");

doneTesting();
