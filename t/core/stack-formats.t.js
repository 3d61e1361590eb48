// The blamed line survives whatever is done to `Error`.
import { doneTesting, is, like } from "proofmark";
import { runJs } from "../support/script.js";

const CHECKS = `
  fail("mine");
  checkTest(() => fail(), { ok: false, depth: 1, line: 3 }, "captured");
  todo("later", () => fail());
  doneTesting();`;
const formatters = {
  "the call sites": "(_, sites) => sites",
  "a text of its own": `(error, sites) => sites.map((site) => "-> " + site.getFunctionName()).join("\\n")`,
  "an error": `() => { throw new Error("no") }`,
};
const runs = Object.entries(formatters).map(([name, formatter]) => [
  `prepareStackTrace gives ${name}`,
  runJs(
    `const own = (Error.prepareStackTrace = ${formatter}); ${CHECKS} if (Error.prepareStackTrace !== own) fail();`,
  ),
]);
runs.push(["frozen intrinsics", runJs(CHECKS, { flags: ["--frozen-intrinsics"] })]);

for (const [name, { stdout, stderr, exitCode }] of runs) {
  is([exitCode, stdout.match(/^ok.*/gm)], [1, ["ok 2 - captured"]], name);
  like(stderr, /Failed test 'mine'\n# +at script.mjs line 2\./, "the line is blamed");
}

doneTesting();
