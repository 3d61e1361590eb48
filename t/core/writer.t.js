// The TAP that events become, through builders of their own and declared output.
import {
  bailOut,
  createBuilder,
  diag,
  doneTesting,
  expectOutput,
  is,
  note,
  pass,
  subtest,
  todo,
} from "proofmark";
import { parseTap } from "proofmark/tap";
import { runJs } from "../support/script.js";
import { recorder } from "../assertions/builder/support.js";
import { withEnv } from "../support/env.js";
import { thrownBy } from "../support/throwing.js";

const PLAIN = { HARNESS_ACTIVE: undefined, PROOFMARK_TAP: undefined };

/** What a builder writes to its output, its failure output and its TODO output. */
async function written(fn, env) {
  const [output, failureOutput, todoOutput] = [recorder(), recorder(), recorder()];
  await withEnv({ ...PLAIN, ...env }, () => fn(createBuilder({ output, failureOutput, todoOutput })));
  return [output, failureOutput, todoOutput].map(({ text }) => text.replace(/line:? \d+/g, "line N"));
}
const HERE = "at t/core/writer.t.js line N.";
const FAILED = `#   Failed test 'a'\n#   ${HERE}\n# why\n`;
const fails = (own) => own.ok(false, "a", "why");

is(await written(fails), ["not ok 1 - a\n", FAILED, ""], "a failure");
is(
  await written((own) => own.ok(false)),
  ["not ok 1\n", `#   Failed test ${HERE}\n`, ""],
  "without a name or a word",
);
is(await written(fails, { HARNESS_ACTIVE: "1" }), ["not ok 1 - a\n", `\n${FAILED}`, ""], "under a harness");
const TODO = ["not ok 1 - a # TODO later\n", "", FAILED.replace("Failed", "Failed (TODO)")];
const failsLater = (own) => todo("later", () => fails(own));
is(await written(failsLater), TODO, "a TODO failure");
is(await written(failsLater, { HARNESS_ACTIVE: "1" }), TODO, "which a harness need not show");
is(
  await written((own) => own.todoSkip("why")),
  ["not ok 1 # TODO & SKIP why\n", "", ""],
  "a TODO skip says nothing",
);
is(
  await written((own) => [own.note("n"), own.diag("d"), own.doneTesting(0)]),
  ["# n\n1..0\n", "# d\n", ""],
  "the rest",
);
is(await written((own) => own.bailOut("why")), ["Bail out!  why\n", "", ""], "a bail-out");
is(
  await written((own) => [own.noHeader(true), own.useNumbers(false), own.ok(1), own.doneTesting()]),
  ["ok\n", "", ""],
  "no plan, no numbers",
);
is(await written((own) => [own.currentTest(2), own.ok(1)]), ["ok 3\n", "", ""], "a gap is not printed");

for (const [name, warned] of [
  ["12", true],
  ["1 2", true],
  ["0", false],
  ["a1", false],
  ["1a", false],
  ["", false],
]) {
  const advice = `#     You named your test '${name}'.  You shouldn't use numbers for your test names.\n#     Very confusing.\n`;
  is((await written((own) => own.ok(true, name)))[1], warned ? advice : "", `the name "${name}"`);
}

const YAML =
  'TAP version 14\nnot ok 1 - a\n  ---\n  message: "why"\n  at:\n    file: "t/core/writer.t.js"\n    line N\n  ...\n';
is(await written(fails, { PROOFMARK_TAP: "14" }), [YAML, "", ""], "TAP 14");
is(
  await written(fails, { PROOFMARK_TAP: "14", HARNESS_ACTIVE: "1" }),
  [YAML, `\n${FAILED}`, ""],
  "under a harness",
);
is(
  await written((own) => [own.diag("d"), own.ok(1), own.ok(1)], { PROOFMARK_TAP: "14" }),
  ["TAP version 14\nok 1\nok 2\n", "# d\n", ""],
  "the version is stated once",
);
is(
  (await written((own) => own.diag("d"), { PROOFMARK_TAP: "14" }))[0],
  "TAP version 14\n",
  "before anything",
);
for (const PROOFMARK_TAP of ["", "12"])
  is((await written(fails, { PROOFMARK_TAP }))[0], "not ok 1 - a\n", `PROOFMARK_TAP=${PROOFMARK_TAP}`);
is(
  await thrownBy(() => written(fails, { PROOFMARK_TAP: "13" })),
  "UsageError: PROOFMARK_TAP must be 12 or 14, but got '13'.",
  "but not 13",
);

const nested = () => subtest("a", () => [note("n"), subtest("b", () => pass()), diag("d")]);
const NESTED = {
  out: [
    "# Subtest: a",
    "    # n",
    "    # Subtest: b",
    "        ok 1",
    "        1..1",
    "    ok 1 - b",
    "    1..1",
    "ok 1 - a",
  ],
  err: "    # d",
};
expectOutput(nested, NESTED, "subtests are indented");
expectOutput(
  () => todo("later", () => subtest("a", () => subtest("b", () => [diag("d"), pass()]))),
  {
    out: [
      "# Subtest: a",
      "    # Subtest: b",
      "        # d",
      "        ok 1",
      "        1..1",
      "    ok 1 - b",
      "    1..1",
      "ok 1 - a # TODO later",
    ],
  },
  "within a TODO subtest, at any depth, diagnostics go to stdout",
);
expectOutput(
  () => subtest("a", () => bailOut("why")),
  { out: ["# Subtest: a", "Bail out!  why"] },
  "a subtest's bail-out is printed once",
);

const turn = () => new Promise(setImmediate);
const slow = (name, fn = () => pass()) => subtest(name, async () => [await turn(), await fn()]);
await expectOutput(
  () => Promise.all([slow("a"), subtest("b", () => [pass(), note("n"), pass()]), pass("c"), note("last")]),
  {
    out: [
      "# Subtest: a",
      "    ok 1",
      "    1..1",
      "ok 1 - a",
      "# Subtest: b",
      "    ok 1",
      "    # n",
      "    ok 2",
      "    1..2",
      "ok 2 - b",
      "ok 3 - c",
      "# last",
    ],
  },
  "what comes while a subtest runs is held, and numbered as it is printed",
);
await expectOutput(
  () => Promise.all([slow("a"), todo("later", () => subtest("b", () => [diag("d"), pass()]))]),
  {
    out: [
      "# Subtest: a",
      "    ok 1",
      "    1..1",
      "ok 1 - a",
      "# Subtest: b",
      "    # d",
      "    ok 1",
      "    1..1",
      "ok 2 - b # TODO later",
    ],
  },
  "a TODO subtest that was held is as quiet",
);
await expectOutput(
  () => Promise.all([slow("a"), subtest("b", () => [diag("d"), pass()])]),
  {
    out: [
      "# Subtest: a",
      "    ok 1",
      "    1..1",
      "ok 1 - a",
      "# Subtest: b",
      "    ok 1",
      "    1..1",
      "ok 2 - b",
    ],
    err: "    # d",
  },
  "and any other is not",
);
await expectOutput(
  () => Promise.all([slow("a", () => bailOut("why")), pass("held")]),
  { out: ["# Subtest: a", "ok 1 - held", "Bail out!  why"] },
  "a bail-out loses nothing that was held",
);

for (const encoding of ["latin1", "ascii", "utf8"]) {
  const { stdout } = runJs(`setEncoding("${encoding}"); fail("a", "€");`, { env: { PROOFMARK_TAP: "14" } });
  is(parseTap(stdout).tests[0].yaml.message, "€", `YAML reads back unchanged in ${encoding}`);
}

doneTesting();
