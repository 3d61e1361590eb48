// node:test is the host only once it has tests.
import { doneTesting, is, isnt, like, skip, unlike } from "proofmark";
import { runJs } from "../support/script.js";

const run = (source) =>
  runJs(`import { mock, test } from "node:test"; ${source}`, { flags: ["--test-reporter=tap"] });

is(
  run(`is(mock.fn(() => 1)(), 1, "mocked"); await null; pass(); doneTesting();`),
  { stdout: "ok 1 - mocked\nok 2\n1..2\n", stderr: "", exitCode: 0 },
  "a script that only mocks prints TAP",
);
is(run(`doneTesting();`).exitCode, 255, "and must make a check");
is(run(`pass();`).exitCode, 254, "and have a plan");
is(run(`pass("a"); process.exit(0);`).stdout, "ok 1 - a\n", "an exit loses no line");

const before = run(`let heard = 0; listen(() => heard++); pass("early");
  test("one", () => { pass(); is(heard, 2); });`);
is(
  [before.exitCode, before.stderr],
  [0, ""],
  "a check before the first test needs no plan, and plugins carry over",
);
unlike(before.stdout, /early/, "it prints nothing");

const failed = run(`fail("early"); test("one", () => {});`);
isnt(failed.exitCode, 0, "if it fails, so does the file");
like(failed.stderr, /Failed test 'early'/);

const { stdout } = run(`const tick = () => new Promise(setImmediate);
  let shared;
  test("hooks", async (t) => {
    t.beforeEach(async () => { await tick(); pass(); });
    await t.test("counts its hook", () => { pass(); doneTesting(2); });
  });
  test("makes a promise", () => { pass(); shared = tick(); });
  test("awaits it", async () => { await shared; plan(1); pass(); });`);
like(stdout, /^# fail 0$/m, "a check belongs to the test that runs it, hooks included");

// Node marks each promise with its id once anything tracks promises, which slows every `await`.
if ("getTestContext" in process.getBuiltinModule("node:test"))
  is(
    run(`console.log(Object.getOwnPropertySymbols(Promise.resolve()))`).stdout,
    "[]\n",
    "no promise is tracked",
  );
else skip("this Node has no getTestContext");

doneTesting();
