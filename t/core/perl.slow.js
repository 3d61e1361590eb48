// The same calls, line for line, in Perl's Test::More and here: stdout, stderr and the exit code must be equal.
import { doneTesting, is } from "proofmark";
import { needPerl } from "../support/perl.js";
import { runJs, runSource } from "../support/script.js";

needPerl();

// One text stands for both languages where they differ only in spelling.
const cases = {
  "a plan first": `plan(2);\nok(1, "one");\nok(1);`,
  "a plan last": `ok(1, "one");\npass("two");\npass();\ndoneTesting();`,
  "a counted plan last": `ok(1);\ndoneTesting(1);`,
  "a plan after the results": `ok(1);\nplan(1);`,
  "both plans": `plan(1);\nok(1);\ndoneTesting();`,
  "no plan": `ok(1, "one");`,
  "no plan and a failure": `ok(0, "one");\nok(0);`,
  "too few results": `plan(3);\nok(1);`,
  "too many results": `plan(1);\nok(1);\nok(1);`,
  "too few results and a failure": `plan(3);\nok(0);\nok(1);`,
  "a wrong count at the end": `ok(1);\ndoneTesting(2);`,
  "plans that disagree": `plan(2);\nok(1);\nok(1);\ndoneTesting(3);`,
  "doneTesting twice": `ok(1);\ndoneTesting();\ndoneTesting();`,
  "a result after doneTesting": `ok(1);\ndoneTesting();\nok(1);`,
  "a plan and no results": `plan(1);`,
  "doneTesting and no results": `doneTesting();`,
  "nothing but a note": `note("hello");`,
  "named and unnamed failures": `fail("named");\nfail();\nok(0, "");\ndoneTesting();`,
  "is and isnt": `is("a", "a", "same");\nis("a", "b", "differ");\nisnt("a", "a");\nisnt("a", "b");\ndoneTesting();`,
  "a hash in a name": `ok(1, "a # b");\nok(0, "# TODO not really");\ndoneTesting();`,
  "a number as a name": `ok(1, "42");\nok(1, "1 2");\nok(1, "0");\nok(1, "1a");\ndoneTesting();`,
  "names of several lines": `ok(1, "one\\ntwo");\nok(0, "one\\n\\nthree");\ndoneTesting();`,
  "notes and diagnostics": `note("a\\nb");\ndiag("c\\n\\nd\\n");\nnote("e", "f");\ndiag("");\nnote();\nok(1);\ndoneTesting();`,
  "skip-all": `skipAll("not today");\nok(0);`,
  "skip-all with no reason": `skipAll("");`,
  "a bail-out": `ok(1);\nbailOut("no database");\nok(0);`,
  "a bail-out after a plan": `plan(2);\nbailOut("");`,
  "an exit code of its own": `plan(2);\nok(1);\nexit(3);`,
  "an exit code before any result": `plan(2);\nexit(3);`,
  "an exit code and no plan": `ok(1);\nexit(3);`,
  "an early exit with 0": `plan(2);\nok(1);\nexit(0);`,
  "subtests that pass": `subtest("outer", () => {\nok(1, "a");\nsubtest("inner", () => {\nplan(1);\nnote("n");\nok(1);\n});\n});\ndoneTesting();`,
  "a subtest that fails": `subtest("s", () => { ok(0, "a"); diag("why"); ok(1); });\ndoneTesting();`,
  "a subtest off its plan": `subtest("s", () => { plan(2); ok(1); });\ndoneTesting();`,
  "an empty subtest": `subtest("s", () => { });\ndoneTesting();`,
  "a subtest that is skipped": `subtest("s", () => { skipAll("why"); ok(0); });\nok(1);\ndoneTesting();`,
  "a bail-out in a subtest": `subtest("s", () => { ok(1); bailOut("why"); ok(0); });\nok(1);`,
};

const pairs = {
  TODO: [
    `todo("later", () => { ok(0, "a"); ok(1, "b"); is("x", "y"); diag("aside"); });\nok(1);\ndoneTesting();`,
    `TODO: { local $TODO = "later"; ok(0, "a"); ok(1, "b"); is("x", "y"); diag("aside"); }\nok(1);\ndone_testing();`,
  ],
  "a TODO subtest": [
    `todo("later", () => { subtest("s", () => { ok(0, "a"); }); });\ndoneTesting();`,
    `TODO: { local $TODO = "later"; subtest("s", sub { ok(0, "a"); }); }\ndone_testing();`,
  ],
  skip: [
    `skip("no network", 2);\nskip("");\ndoneTesting();`,
    `SKIP: { skip("no network", 2); }\nSKIP: { skip("", 1); }\ndone_testing();`,
  ],
  "a skip under a TODO": [
    `todo("later", () => skip("why"));\ndoneTesting();`,
    `TODO: { local $TODO = "later"; SKIP: { skip("why", 1); } }\ndone_testing();`,
  ],
  ...Object.fromEntries(
    [253, 254, 255, 256, 512].map((count) => [
      `${count} failures`,
      [
        `for (let n = 0; n < ${count}; n++) ok(0);\ndoneTesting();`,
        `ok(0) for 1..${count};\ndone_testing();`,
      ],
    ]),
  ),
};

for (const [name, js] of Object.entries(cases)) compare(name, js, toPerl(js));
for (const [name, [js, perl]] of Object.entries(pairs)) compare(name, js, perl);
for (const name of ["named and unnamed failures", "a subtest that fails"]) {
  compare(`${name}, under a harness`, cases[name], toPerl(cases[name]), { HARNESS_ACTIVE: "1" });
}

doneTesting();

function compare(name, js, perl, env) {
  const ours = runJs(`const { exit } = process; ${js}`, { env });
  is(ours, runSource(["perl"], `use Test::More; ${perl}`, { env }), name);
}

function toPerl(js) {
  return js
    .replaceAll("doneTesting", "done_testing")
    .replaceAll("bailOut", "BAIL_OUT")
    .replaceAll("plan(", "plan(tests => ")
    .replaceAll("skipAll(", "plan(skip_all => ")
    .replaceAll("() => {", "sub {");
}
