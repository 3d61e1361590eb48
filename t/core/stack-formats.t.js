// The blamed line survives whatever is done to `Error`.
import { doneTesting, is, like, subtest } from "proofmark";
import { runJs } from "../support/script.js";

const CHECKS = `import assert from "node:assert";
  fail("mine");
  checkTest(() => fail(), { ok: false, depth: 1, line: 3 }, "captured");
  todo("later", () => fail());`;
const FOREIGN = `checkTest(() => assert.equal(1, 2), { ok: false, line: 4 }, "foreign");`;
const lines = (format) => `(_, sites) => sites.map((site) => ${format}).join("\\n")`;

function check(name, { setUp = "", flags, foreign = FOREIGN }) {
  const { stdout, stderr, exitCode } = runJs(
    `${setUp}; const own = Error.prepareStackTrace; ${CHECKS} ${foreign}
    ok(Error.prepareStackTrace === own, "it is left as it was"); doneTesting();`,
    { flags },
  );
  subtest(name, () => {
    is([exitCode, stdout.match(/^not ok(?!.*TODO).*/gm)], [1, ["not ok 1 - mine"]], "only the failure fails");
    like(stderr, /Failed test 'mine'\n# +at script.mjs line 2\./, "its line is blamed");
  });
}

const format = (formatter) => `Error.prepareStackTrace = ${formatter}`;
check("call sites", { setUp: format("(_, sites) => sites") });
check("another layout", { setUp: format(lines(`"-> " + site.getFileName() + ":" + site.getLineNumber()`)) });
// The stack of another library's error has been written by then, with no line in it.
check("no places", { setUp: format(lines("site.getFunctionName()")), foreign: "" });
check("a formatter that throws", { setUp: format(`() => { throw new Error("no") }`), foreign: "" });
check("frozen intrinsics", { flags: ["--frozen-intrinsics"] });

doneTesting();
