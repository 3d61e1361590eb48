// A helper that runs another program: its exit code says no, but not if it never ran or crashed.
import { execFileSync, execSync, spawnSync } from "node:child_process";
import { doneTesting, is, testWrap } from "proofmark";

const options = { stdio: "pipe", timeout: 60_000 };
const outcomeOf = (fn) => testWrap(fn)().outcome;
const node = (source) => () => void execFileSync(process.execPath, ["-e", source], options);

is(outcomeOf(node("process.exit(3)")), "fail", "an exit code");
is(outcomeOf(node("require('assert').equal(1, 2)")), "fail", "a failed assertion");
is(outcomeOf(node("assert.equal('MODULE_NOT_FOUND', 'x')")), "fail", "one that only speaks of a crash");
is(
  outcomeOf(node("console.error('key port: not found'); process.exit(1)")),
  "fail",
  "or words like a shell's",
);
is(outcomeOf(node("decodeURIComponent('%')")), "crash", "an error of a built-in function");
is(outcomeOf(node("missing()")), "crash", "an engine error");
is(outcomeOf(node("require('not-installed')")), "crash", "a missing module");
is(outcomeOf(node("fs.readFileSync('none')")), "crash", "a system error");
is(
  outcomeOf(() => void execSync(`"${process.execPath}" -e "missing()" 2>&1`, options)),
  "crash",
  "on stdout",
);
is(outcomeOf(node("process.kill(process.pid)")), "crash", "a signal");
is(
  outcomeOf(() => void execSync("./no-such-linter", options)),
  "crash",
  "a missing command",
);

const returning = (code) => () => spawnSync(process.execPath, ["-e", `process.exit(${code})`], options);
is([0, 1].map(returning).map(outcomeOf), ["pass", "crash"], "what spawnSync returns is data only after 0");

doneTesting();
