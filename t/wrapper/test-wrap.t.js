import assert from "node:assert";
import * as chai from "chai";
import {
  checkTest,
  diag,
  doneTesting,
  fail,
  is,
  like,
  lineNum,
  ok,
  pass,
  runTests,
  subtest,
  testWrap,
  todo,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { runJs } from "../support/script.js";

const failed = testWrap(fail)("n", "why");
const place = { depth: null, file: import.meta.filename, line: lineNum(-1) };
const results = [{ ok: false, actualOk: false, name: "n", type: "", reason: "", diag: "why", ...place }];
is(
  { ...failed },
  {
    isSuccess: false,
    outcome: "fail",
    diag: "why",
    todo: "",
    output: "not ok 1 - n",
    results,
    error: undefined,
  },
  "the result of a failure",
);
is(`${failed}`, "why", "as a string it is its diag");
checkTest(() => ok(failed), { ok: false }, "ok reads its verdict");
checkTest(() => ok(testWrap(pass)()), { ok: true }, "both ways");

const error = new Error("why");
const thrower = (thrown) => {
  throw thrown;
};
ok(testWrap(thrower)(error).error === error, "error is what a failure threw");
const crashed = testWrap(() => [diag("early"), pass("a"), thrower(7)], { name: "n" })();
is(
  [crashed.error, crashed.output, crashed.diag, crashed.results.length],
  [7, "ok 1 - a\nnot ok 2 - n", "early\n7", 1],
  "or a crash",
);

const marked = testWrap(() => todo("later", fail))();
is(
  [marked.isSuccess, marked.todo, marked.output],
  [false, "later", "not ok 1 # TODO later"],
  "a TODO failure",
);
is(
  todo("outer", () => testWrap(fail)().todo),
  "outer",
  "an enclosing TODO gives its reason",
);
like(
  testWrap(subtest)("s", () => fail("inner", "why")).diag,
  /Failed test 'inner'\n.*\nwhy/,
  "a subtest's failures are in diag",
);
is(testWrap(() => true, { name: "n" })().output, "ok 1 - n", "the name option");
is(testWrap(pass, { name: "n" })("own").output, "ok 1 - own", "gives way to the assertion's own");
is(testWrap(() => false)().results[0].line, lineNum(), "a returned verdict is placed at the caller");
is(runTests(() => testWrap(fail)()).events, [], "the count is left alone");

const quiet = testWrap(assert);
is(
  [quiet(1).outcome, quiet(0).diag],
  ["pass", "The expression evaluated to a falsy value: 0"],
  "assert itself",
);
is(
  [quiet.equal(1, "1").outcome, quiet.strict.strict.equal(1, "1").outcome],
  ["pass", "fail"],
  "its methods, and theirs",
);
is((await quiet.rejects(async () => {})).diag, "Missing expected rejection.", "an async method");
ok(quiet.AssertionError === assert.AssertionError && quiet.equal === quiet.equal, "a class is left as it is");
is(
  [quiet.equal.name, quiet.equal.length],
  [assert.equal.name, assert.equal.length],
  "name and length are kept",
);
is(testWrap(assert.equal)(1, 2).outcome, "fail", "and the original still throws");
is(testWrap(chai.assert).lengthOf([], 1).outcome, "fail", "chai's assert");

const prefixed = testWrap({ like, limit: 3 }, { prefix: "wrapped_" });
is(Object.keys(prefixed), ["wrapped_like", "limit"], "a prefix goes before each function's name");
is(
  [prefixed.wrapped_like("a", /b/).outcome, prefixed.limit],
  ["fail", 3],
  "and other members are as they were",
);

class Base {
  #least = 1;
  atLeast(n) {
    assert.ok(n >= this.#least, "too small");
  }
  get broken() {
    throw new Error("a getter");
  }
}
class Checker extends Base {
  all(...numbers) {
    for (const n of numbers) this.atLeast(n);
  }
}
const checker = testWrap(new Checker());
const { all } = checker;
is(Object.keys(checker), ["all", "atLeast", "broken"], "inherited methods are wrapped");
is(
  [checker.all(1, 0).diag, all(0).diag, all(1).outcome],
  ["too small", "too small", "pass"],
  "their this is the original",
);
function isMath() {
  return this === Math;
}
is(
  [testWrap(isMath).call(Math).outcome, testWrap({ isMath }).isMath.call(Math).outcome],
  ["pass", "pass"],
  "another this is passed on",
);

is(
  runJs(`const result = testWrap(is)(1, 2); console.log(result.outcome);`),
  { stdout: "fail\n", stderr: "", exitCode: 0 },
  "in an ordinary program it prints nothing and leaves the exit code",
);

checkTest(() => ok(failed), { ok: false, diag: "why" }, "ok() tells what a failed result said");
checkTest(() => ok(failed, "n", "mine"), { diag: "mine" }, "unless it has a text of its own");
checkTest(() => ok(null), { ok: false, diag: "" }, "and adds nothing for another falsy value");

refuses(
  () => testWrap(undefined),
  "What testWrap wraps must be a function or an object of functions, but got undefined.",
);
refuses(() => testWrap({ like: undefined }), "testWrap was given an object with no functions in it.");
refuses(
  () => testWrap(is, { perfix: "" }),
  'The options of testWrap has the unknown key "perfix". Known keys: failsWith, name, prefix, returns.',
);
refuses(() => testWrap(is, { prefix: 1 }), "The option prefix must be a string, but got 1.");
refuses(
  () => testWrap(is, { failsWith: "Error" }),
  "The option failsWith must be a class or a predicate, but got 'Error'.",
);

doneTesting();
