import { setTimeout as sleep } from "node:timers/promises";
import { fn } from "jest-mock";
import { auditAssertion, diag, doneTesting, is, like, note } from "proofmark";
import { runJs } from "../support/script.js";
import { finds, findsExactly, isSound, ONE } from "./fixtures/finds.js";

const doing = (act) => ({ assert: (n) => (act(n), n === 1), ...ONE });
const methods = () => [console.log, console.error, process.stdout.write, process.stderr.write];
const before = methods();

await findsExactly(
  doing((n) => n === 2 && console.log("got %d", n)),
  "noise",
  [
    "It called console.log at t/audit/noise.t.js line N.",
    "  got 2",
    "call: assert(2)  // fails[0]",
    "mend: Remove the call, or put its text in the failure's message.",
  ],
  "a leftover console.log",
);
for (const method of ["info", "debug", "warn", "error", "trace", "dir", "table"])
  await finds(
    doing(() => console[method]("x")),
    [["noise", new RegExp(`^It called console.${method} `)]],
    `console.${method}`,
  );
await finds(
  doing(() => process.stderr.write(Buffer.from("x\n"))),
  [["noise", /^It called process\.stderr\.write.*\n {2}x\ncall/]],
  "bytes on stderr",
);
await finds(
  { assert: (n) => new Promise((done) => process.stdout.write("x", () => done(n === 1))), ...ONE },
  [["noise", /^It called process\.stdout\.write/]],
  "a write still calls back",
);
const { log } = console;
await finds(
  doing(() => log("x")),
  [["noise", /^It called process\.stdout\.write/]],
  "a method that was taken earlier",
);
await finds(
  doing(() => setTimeout(() => console.log("x"), 5)),
  [["noise", /console\.log/]],
  "a write after the call",
);
await finds(
  doing((n) => n === null && console.log("x")),
  [["noise", /call: assert\(null\)/]],
  "a write for an awkward value",
);
await finds(
  {
    assert: (n, test) => (console.log("x"), test(n)),
    passes: [[1, Number.isInteger]],
    fails: [[0.5, Number.isInteger]],
  },
  [["noise", /console\.log/]],
  "a function among the arguments is no excuse",
);

await isSound(
  doing(() => process.stdout.write("")),
  "an empty write is no noise",
);
await isSound({ assert: (n) => (note("a"), is(n, 1) || diag("b")), ...ONE }, "nor are notes and diagnostics");
await isSound({ ...doing(() => console.log("x")), skip: ["noise"] }, "the rule can be turned off");

function warns(act) {
  const { warn } = console;
  let warned = false;
  console.warn = () => (warned = true);
  try {
    if (typeof act === "function") act();
  } finally {
    console.warn = warn;
  }
  return warned;
}
await isSound(
  { assert: warns, passes: [[() => console.warn("x")]], fails: [[() => {}]] },
  "an assertion may watch the console itself",
);

const [quiet, loud] = await Promise.all([
  auditAssertion({ assert: async (n) => (await sleep(1, n)) === 1, ...ONE }),
  auditAssertion({ assert: async (n) => (console.log(await sleep(1, "x")), n === 1), ...ONE }),
]);
is([quiet.ok, loud.ok], [true, false], "audits side by side keep their own noise");
is(methods(), before, "the methods are put back");

const { warn } = console;
const spy = (console.warn = fn());
const heard = (n) => (spy.mockClear(), n === 1 && console.warn("x"), console.warn.mock.calls.length === 1);
await isSound({ assert: heard, ...ONE, skip: ["noise"] }, "a spy on the console still gets its calls");
is(console.warn, spy, "and stays in place");
console.warn = warn;

const script = (assert, passes = "[1]") =>
  runJs(
    `const { ok } = await auditAssertion({ assert: ${assert}, passes: [${passes}], fails: [[2]], skip: ["crash"] }); console.log(ok);`,
  );
is(
  script("(n) => (console.log(n), console.error(n), n === 1)"),
  { stdout: "false\n", stderr: "", exitCode: 0 },
  "noise is held back",
);
is(
  script("(act) => act !== 2 && !act()", "[() => console.log('mine')]").stdout,
  "mine\nmine\ntrue\n",
  "what the user's function prints is not",
);
const warning = script("(n) => (process.emitWarning('old'), n === 1)");
is(warning.stdout, "true\n", "one of Node's warnings is no finding");
like(warning.stderr, /Warning: old/, "and is printed");

doneTesting();
