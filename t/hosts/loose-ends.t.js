// Rarer ways in which a runner starts or ends, none of which may lose a failure.
import { doneTesting, is, like } from "proofmark";
import { runNode, runUnder } from "../support/runners.js";
import { fixture } from "./support.js";

const LEFT_OPEN = /^not ok 1 open\n.*Failed test 'testTest was not called'/m;
const file = fixture("left-open.cjs");

for (const ui of ["bdd", "tdd"]) {
  const source = `import Mocha from "mocha"; new Mocha({ ui: "${ui}", reporter: "tap" }).addFile("${file}").run();`;
  like(
    runNode(["--input-type=module", "-e", source]).stdout,
    LEFT_OPEN,
    `Mocha, started by a program: ${ui}`,
  );
}

for (const args of [[], ["--parallel", "--jobs=2"]]) {
  const command = ["node_modules/mocha/bin/mocha.js", "--reporter=tap", "--require=./dist/cjs/index.cjs"];
  like(runNode([...command, ...args, file]).stdout, LEFT_OPEN, `Mocha ${args}, with Proofmark loaded first`);
}

is(
  runUnder("vitest", fixture("rejection.js")).exitCode,
  1,
  "Vitest still hears of a rejection that is not ours",
);

const unended = runNode([
  "-e",
  `const { fail, reportTo, testOut } = require("proofmark");
  const { Test } = require("tape");
  new Test("never ends", (t) => { reportTo(t); testOut("ok 1"); fail("held back"); }).run();`,
]);
is(unended.exitCode, 1, "a test that never ends is judged at exit");
like(unended.stderr, /testTest was not called[^]*not ok 1 - held back/, "with what it held back");

const late = (
  host,
) => `const { pass, plan, runTests, setHost } = require("proofmark"); setHost("${host}"); let late;
  runTests(() => void (late = require("node:async_hooks").AsyncResource.bind(() => pass("late"))));`;
const sources = {
  "in a script": `${late("tap")} plan(1); pass(); late();`,
  "under an unknown runner": `${late("throw")} late();`,
  "after that runner's end": `${late("throw")} plan(1); pass(); process.on("exit", late); process.exit(0);`,
};
for (const [name, source] of Object.entries(sources)) {
  const { exitCode, stderr } = runNode(["-e", source]);
  is([exitCode > 0, stderr.includes("The passing result 'late'")], [true, true], `a late result ${name}`);
}

const atExit = `${late("throw")} process.on("exit", () => require("proofmark").fail()); process.exit(0);`;
is(runNode(["-e", atExit]).exitCode, 1, "a failure in an exit listener, after process.exit(0)");

doneTesting();
