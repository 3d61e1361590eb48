// Who made an error decides between a refusal and a crash, however its line is written.
import { readFileSync } from "node:fs";
import { expect } from "expect";
import { adapt, checkTest, doneTesting, is, ok, runTests, testWrap } from "proofmark";

const ENGINE_WORDS = "value is not a function";
const Alias = TypeError;
const errors = { TypeError };
const thrower = (make) => () => {
  throw make();
};
const around = (inner) => () => {
  try {
    inner();
  } catch (cause) {
    throw new Error("invalid", { cause });
  }
};
function check() {
  const error = new TypeError("Give a number.");
  Error.captureStackTrace(error, check);
  throw error;
}
function kindOf(fn, options) {
  const { outcome, refused } = testWrap(fn, options)();
  return refused ? "refusal" : outcome;
}

const CASES = {
  refusal: {
    "an engine's words after new": thrower(() => new TypeError(ENGINE_WORDS)),
    "an engine's words without new": thrower(() => TypeError(ENGINE_WORDS)),
    "an engine's words, in a class of a namespace": thrower(() => new errors.TypeError(ENGINE_WORDS)),
    "a class by another name": thrower(() => new Alias("Give a number.")),
    "a class by another name, without new": thrower(() => Alias("Give a number.")),
    "a stack that starts at the caller": () => check(),
    "a code of its author's": thrower(() => Object.assign(new TypeError(ENGINE_WORDS), { code: "E_MINE" })),
    "a usage error of ours": () => ok(),
  },
  crash: {
    "an operator, before an error's name on its line": () => null.x + String(new TypeError("unused")),
    "a built-in function": () => "a".repeat(-1),
    "a SyntaxError": thrower(() => new SyntaxError("bad")),
    "an error of Node's": () => readFileSync("no such file"),
    "around a ReferenceError that was made by hand": around(thrower(() => new ReferenceError("x"))),
    "around a usage error": around(() => ok()),
    "around an operator's RangeError": around(() => 1n / 0n),
    "around a built-in's TypeError": around(() => Object.fromEntries([1])),
    "twenty causes deep": Array.from({ length: 20 }).reduce(around, () => null.x),
  },
  fail: {
    "around a built-in's RangeError": around(() => "a".repeat(-1)),
    "around a refusal": around(thrower(() => new TypeError("Give a number."))),
    "a plain error with an engine's words": thrower(() => new Error(ENGINE_WORDS)),
  },
};
for (const [kind, cases] of Object.entries(CASES))
  for (const [name, fn] of Object.entries(cases)) is(kindOf(fn), kind, `${kind}: ${name}`);

class Invalid extends Error {}
const notYet = thrower(() => new Error("not implemented"));
expect.extend({
  toBeDone: notYet,
  async toBeLater() {
    throw new Error(await "not implemented");
  },
  toBeRenamed: async function renamed() {
    throw new Error(await "not implemented");
  },
});
is(
  [notYet, () => expect(1).toBeDone(), thrower(() => new TypeError("no")), thrower(() => new Invalid())].map(
    (fn) => kindOf(fn, { failsWith: Invalid }),
  ),
  ["crash", "refusal", "refusal", "fail"],
  "failsWith makes a crash of other failures, and leaves refusals as they are",
);

// The caller's source does not name the matcher, so its frame must.
const helpers = {
  async isDone() {
    throw new Error(await "not done");
  },
};
const later = async (fn) => {
  const { outcome, refused } = await testWrap(fn)();
  return refused ? "refusal" : outcome;
};
for (const name of ["toBeLater", "toBeRenamed"])
  is(await later(async () => await expect(1)[name]()), "refusal", `${name} throws after an await`);
is(await later(async () => await helpers.isDone()), "fail", "a method that is no matcher fails by throwing");

const refuses = adapt(() => expect("3").toBeGreaterThan(1));
const verdictOf = (expected) => runTests(() => checkTest(refuses, expected)).results[0].ok;
is(
  [
    { ok: false },
    { ok: false, diag: /number/ },
    { refused: true },
    { ok: false, diag: /number/, refused: false },
  ].map(verdictOf),
  [false, true, true, false],
  "a refusal matches only where it, or its message, is expected",
);

doneTesting();
