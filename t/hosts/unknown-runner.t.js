// Runners that Proofmark knows nothing of, and that set the exit code themselves.
import { doneTesting, is, isnt, like, subtest } from "proofmark";
import { runNode } from "../support/runners.js";
import { fixture } from "./support.js";

const commands = {
  uvu: ["node_modules/uvu/bin.js", "t/hosts/fixtures", "^uvu"],
  QUnit: ["node_modules/qunit/bin/qunit.js", fixture("qunit.js")],
};

for (const [runner, command] of Object.entries(commands)) {
  subtest(runner, () => {
    const run = (STEPS) => runNode(command, { env: { STEPS } });
    for (const host of ["tap", "throw"]) {
      is(run(host).exitCode, 0, `${host}: a passing check passes`);
      const [failed, open] = [run(`${host} fail`), run(`${host} open`)];
      isnt(failed.exitCode, 0, `${host}: a failing check fails`);
      like(failed.stdout + failed.stderr, /Failed test 'the check'/);
      isnt(open.exitCode, 0, `${host}: an open declaration fails`);
      like(open.stderr, /Failed test 'testTest was not called'/);
    }
    const unplanned = run("tap unplanned");
    is(unplanned.exitCode, 254, "with no set-up, the run needs a plan");
    like(
      unplanned.stderr,
      /^# If a test runner makes these checks, call setHost\("throw"\)/m,
      "or is advised",
    );
    is(run("throw unplanned").exitCode, 0, "and the advice works");
  });
}

const keys = `const before = Reflect.ownKeys(globalThis); const { checkTest, pass, setHost } = require("proofmark");
  setHost("throw"); checkTest(() => pass(), { ok: true });
  console.log(Reflect.ownKeys(globalThis).filter((key) => !before.includes(key)).map(String).join());`;
is(runNode(["-e", keys]).stdout, "Symbol(proofmark.v2)\n", "a runner that looks for leaks finds one global");

const endings = {
  "calls process.exit(0)": `process.exit(0)`,
  "clears the code in an exit listener": `process.on("exit", () => (process.exitCode = 0))`,
  "does both": `process.on("exit", () => (process.exitCode = 0)); process.exit(0)`,
  "exits from an exit listener": `early = true`,
};
for (const [name, ending] of Object.entries(endings)) {
  const source = `let early; process.on("exit", () => early && process.exit(0));
    const { fail, doneTesting } = require("proofmark"); fail(); doneTesting(); ${ending}`;
  is(runNode(["-e", source]).exitCode, 1, `a runner that ${name}`);
}

doneTesting();
