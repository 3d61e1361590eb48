// A runner that Proofmark has never heard of, and that would ignore an exit code.
import { doneTesting, is, like, subtest, testWrap, setHost } from "proofmark";
import { runNode } from "../../support/runners.js";

const fixture = (name) => `${import.meta.dirname}/fixtures/${name}.js`;
const REFUSED = /^Proofmark cannot see this test end under this runner.* setHost\("throw", \{ beforeEach/;
const WATCHED = ["forgets testTest", "short of its plan", "unawaited", "declares"];

// Anything but the results on stdout would break the parse, as it would a runner's.
function run(how, env, entry = "runner-child") {
  return JSON.parse(runNode([fixture("runner"), how, fixture(entry), fixture("tests")], { env }).stdout);
}

function checkVerdicts(results) {
  is(results.right, null, "a right check passes");
  like(results.wrong, /Failed test/, "a wrong one fails its own test");
  like(results["wrong, later"], /Failed test 'later'/, "also after an await");
}

function checkRefusals(results) {
  checkVerdicts(results);
  for (const title of WATCHED) like(results[title], REFUSED, `refused: ${title}`);
  is(results["declares in a subtest"], null, "the end of a subtest can be seen");
}

for (const how of ["fork", "worker", "spawn"]) {
  for (const env of [{}, { CALL: "then" }, { SET_UP: "throw", CALL: "then" }, { SET_UP: "plugin" }])
    subtest(`${how} ${JSON.stringify(env)}`, () => checkRefusals(run(how, env)));

  subtest(`${how}, given the runner's hooks`, () => {
    const results = run(how, { SET_UP: "hooks" });
    checkVerdicts(results);
    like(results["forgets testTest"], /testTest was not called/);
    like(results["short of its plan"], /You planned 9 checks but ran 0/);
    like(results.unawaited, /an asynchronous check had not finished/);
    is(results.declares, null, "nothing is refused");
  });
}

for (const how of ["fork", "worker"]) {
  subtest(`${how}, with the test file as the entry`, () => {
    checkRefusals(run(how, {}, "tests"));
    checkRefusals(run(how, { SET_UP: "throw" }, "tests"));
    like(run(how, { CALL: "then" }, "tests").wrong, /Failed test/, "a failure with no caller is thrown too");
  });
}

const { stdout } = runNode([fixture("runner"), "spawn", fixture("tests"), ""], { env: { ONLY: "wrong" } });
like(
  JSON.parse(/^\{.*/m.exec(stdout)).wrong ?? "",
  /Failed test/,
  "with no channel either, a failure is thrown",
);

like(
  testWrap(setHost)("throw", { afterEach() {} }).error.message,
  /must be the runner's \{ beforeEach, after/,
);
is(testWrap(setHost)("tap", {}).error.message, 'Only the host "throw" takes hooks.');

doneTesting();
