import { auditAssertion, auditOk, checkTest, doneTesting, is, like, runTests } from "proofmark";
import { runJs } from "../support/script.js";
import { ONE } from "./fixtures/finds.js";

const sound = { assert: (n) => n === 1, ...ONE };

is(
  await auditAssertion(sound),
  { ok: true, findings: [], notes: [], accepted: [] },
  "a sound assertion has no findings",
);
const { ok, findings } = await auditAssertion({ assert: () => true, ...ONE });
is(
  [ok, findings.length, Object.keys(findings[0]), findings[0].args],
  [false, 1, ["rule", "severity", "args", "message"], [2]],
  "a finding has four fields",
);
is(
  (await runTests(() => auditAssertion({ assert: (n) => is(n, 3), ...ONE }))).events,
  [],
  "auditAssertion reports nothing",
);

await checkTest(
  async () => void (await auditOk(sound, "one")),
  { ok: true, name: "one", diag: "" },
  "auditOk reports one result",
);
await checkTest(
  async () =>
    void (await auditOk({
      assert: (n) => (
        n === 1 && console.log("a\n\nb"),
        n !== undefined && !Object.is(n, NaN) && typeof n !== "object" && n !== ""
      ),
      ...ONE,
    })),
  {
    ok: false,
    diag: (diag) =>
      diag.replace(/line \d+/, "line N") ===
      [
        "The audit has 2 findings.",
        "",
        "Serious, since a test could get a wrong verdict:",
        "[verdict] It passed, but should fail.",
        "  call: assert(2)  // fails[0]",
        "  mend: Check its condition, and that its verdict is thrown, returned or reported.",
        "",
        "Minor:",
        "[noise] It called console.log at t/audit/audit-ok.t.js line N.",
        "    a",
        "",
        "    b",
        "  call: assert(1)  // passes[0]",
        "  mend: Remove the call, or put its text in the failure's message.",
        "",
        "For information, it passed with these as its first argument: Symbol(), 1n",
      ].join("\n"),
  },
  "its report has each finding, and what was accepted",
);

const verdicts = [];
const { events } = await runTests(async () => {
  verdicts.push(
    await auditOk({ assert: (n) => n === 1 || n === null, ...ONE }),
    await auditOk({ ...sound, passes: [[3]] }),
  );
});
is(verdicts, [true, false], "it resolves to its verdict");
is(
  events.map(({ type, message }) => message ?? type),
  ["result", "For information, it passed with these as its first argument: null", "result"],
  "on a pass, what was accepted is a note",
);
like(
  runJs("auditOk({ assert: (n) => n === 1, passes: [[1]], fails: [[2]] }); doneTesting();").stdout,
  /^not ok 1/m,
  "it must be awaited",
);

const RULES = "verdict, blind, negation, message, crash, mutation, repeat, location, count, async, noise";
const LIST = "must be a list of at least one case, such as [[1, 2]], but got";
for (const [changes, message] of [
  [{ passes: [] }, `The audit's "passes" ${LIST} [].`],
  [{ fails: undefined }, `The audit's "fails" ${LIST} undefined.`],
  [{ assert: 1 }, `The audit's "assert" must be a function, but got 1.`],
  [{ negated: null }, `The audit's "negated" must be a function, but got null.`],
  [
    { negate: 1 },
    `The audit's spec has the unknown key "negate". Known keys: assert, negated, passes, fails, agreesWith, skip, failsWith, returns, timeoutMs.`,
  ],
  [{ skip: "crash" }, `The audit's "skip" must be a list of rules, but got 'crash'.`],
  [{ skip: ["crashes"] }, `A rule to skip must be one of ${RULES}, but got 'crashes'.`],
  [{ skip: RULES.split(", ") }, "The audit skips every rule, so any assertion would do."],
  [{ timeoutMs: 0 }, `The audit's "timeoutMs" must be a whole number of at least 1, but got 0.`],
  [{ failsWith: "Error" }, "The option failsWith must be a class or a predicate, but got 'Error'."],
  [
    { passes: [1] },
    "The case passes[0] must be an argument list, { args, diag?, name? } or a function, but got 1.",
  ],
  [
    { fails: [[2], { args: [2], dig: "" }] },
    'The case fails[1] has the unknown key "dig". Known keys: args, diag, name.',
  ],
  [
    { fails: [{}] },
    'The "args" of fails[0] must be a list, or a function that makes one, but got undefined.',
  ],
  [{ fails: [{ args: [2], name: 1 }] }, 'The "name" of fails[0] must be a string, but got 1.'],
  [
    { fails: [{ args: [2], diag: undefined }] },
    'The expected "diag" must be a string, a RegExp or a predicate, but got undefined.',
  ],
  [
    { passes: [{ args: [1], diag: "" }] },
    'The case passes[0] has a "diag", but nothing fails for it. Give "negated", or drop the "diag".',
  ],
  [{ fails: [() => 2] }, "What the function of fails[0] returns must be an argument list, but got 2."],
])
  is(await auditOk({ ...sound, ...changes }).catch(String), `UsageError: ${message}`, message);

is(
  await auditAssertion().catch(String),
  "UsageError: The audit's spec must be an object, but got undefined.",
  "no spec",
);
is(
  await auditOk(sound, {}).catch(String),
  "UsageError: A test's name must be a string, but got {}.",
  "a bad name",
);
const { log } = console;
const broken = () => null.args;
like(
  await auditAssertion({ ...sound, fails: [broken] }).catch(String),
  /^TypeError: Cannot read/,
  "a case's own crash is thrown on",
);
is(console.log, log, "and the console is put back");
is(
  (await auditAssertion({ ...sound, assert: async (n) => n === 1, timeoutMs: 2 ** 40 })).ok,
  true,
  "a huge time limit is no short one",
);

doneTesting();
