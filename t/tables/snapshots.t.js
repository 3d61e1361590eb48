import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "expect";
import { doneTesting, is, like, runTests, testMatcher } from "proofmark";
import { refuses } from "../support/refuses.js";
import { scratchFolder } from "../support/scratch.js";
import { runJs } from "../support/script.js";
import { CASES, reportsOf, toBeEven, updating } from "./support.js";

const folder = scratchFolder("snapshots");
const snapshot = `${folder}/deep/even.expected`;
const recorded = () => readFileSync(snapshot, "utf8");
// The runs below tell of each record that they write.
process.stderr.write = (text, ...rest) =>
  /^# (Recorded|Removed)/.test(text) ||
  Object.getPrototypeOf(process.stderr).write.call(process.stderr, text, ...rest);
const ALL = { ...CASES, refuses: [["2"]] };

/** Runs a table as a runner would, with a `test` of its own, and gives the messages of the tests that throw. */
async function run(m = toBeEven, table = ALL, only = /./) {
  const [tests, thrown] = [new Map(), {}];
  // In a capture, since a script fails if its runner swallows a failure.
  runTests(() =>
    testMatcher(
      { m },
      { ...table, expect, snapshot, audit: false, test: (name, body) => tests.set(name, body) },
    ),
  );
  for (const [name, body] of tests)
    if (only.test(name)) await body().catch(({ message }) => (thrown[name] = message));
  return thrown;
}

like(
  (await run())["m fails: 3"],
  /even\.expected does not exist.*PROOFMARK_UPDATE=1/,
  "a missing record fails",
);
await updating(() => run(), "true");
is(existsSync(snapshot), false, 'only "1" records');
await updating(() => run(toBeEven, ALL, /refuses/));
like(
  (await run())["m fails: 3"],
  /The message is not in .*:\n {2}expected 3 to be even\n/,
  "so does a missing message",
);

is(await updating(run), {}, "PROOFMARK_UPDATE=1 records");
const first = recorded();
is(
  first,
  `# Proofmark record, format 1

[m passes: 2] [negated]
| expected 2 not to be even

[m fails: 3]
| expected 3 to be even

[m refuses: '2']
| It must be a number.

[m refuses: '2'] [negated]
| It must be a number.
`,
  "each message, in the table's order",
);
is(await run(), {}, "and then they match");

const reworded = (n) => ({
  ...toBeEven(n),
  message: () => toBeEven(n).message().replace("not to", "to not"),
});
const differs = await run(reworded);
is(Object.keys(differs), ["m passes: 2"], "a reworded message fails");
like(
  differs["m passes: 2"],
  /negated message differs[^]*\n- expected 2 not to be even\n\+ expected 2 to not/,
  "with a diff",
);

is(Object.keys(await updating(() => run((n) => n.a.b))).length, 3, "a crash fails while recording");
await updating(() => run(reworded, { ...ALL, passes: [{ args: [2], diag: /odd/ }] }));
await updating(() => run(reworded, ALL, /fails/));
is(recorded(), first, "and is not recorded, nor is a case that is wrong or was not run");

const stale = await run(toBeEven, CASES);
like(
  stale["m has no message recorded without a case"],
  /\n {2}\[m refuses: '2'\]\n/,
  "a message without a case fails",
);
await updating(() => run(toBeEven, CASES));
is([await run(toBeEven, CASES), recorded().includes("refuses")], [{}, false], "until it is removed");

writeFileSync(snapshot, `${recorded()}<<<<<<< HEAD\n`);
like(
  (await run(toBeEven, CASES))["m fails: 3"],
  /cannot be read: line 8 is neither/,
  "a damaged record fails",
);
await updating(() => run((n) => ({ ...toBeEven(n), message: () => `in ${process.cwd()}/a.js` }), CASES));
like(recorded(), /^\| in <cwd>\/a\.js$/m, "it can be written anew, and paths are scrubbed");

const shared = { ...CASES, expect, snapshot: `${folder}/shared.expected`, audit: false };
await reportsOf(() => testMatcher({ toBeEven }, shared));
refuses(() => testMatcher({ toBeEven }, shared), /keeps its messages in .*shared\.expected too/);

const script = runJs(
  `await testAssertion("is/even", { assert: (n) => is(n, 2), fails: [[3]], snapshot: true, audit: false });
  note((await import("node:fs")).readdirSync("__snapshots__").join()); doneTesting();`,
  { env: { PROOFMARK_UPDATE: "1" } },
);
like(
  script.stdout,
  /^# script\.mjs\.is-even\.expected$/m,
  "by default the record is named after the file and the table",
);
like(script.stderr, /^# Recorded "is\/even fails: 3" in __snapshots__/, "and to write it is never silent");

doneTesting();
