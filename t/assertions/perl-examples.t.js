// What tests that were ported from Perl say.
import { fileURLToPath } from "node:url";
import {
  builder,
  checkTest,
  cmpOk,
  defineAssertion,
  diag,
  doneTesting,
  expectOutput,
  fail,
  failDiag,
  is,
  lineNum,
  runTests,
  subtest,
  testDiag,
  testErr,
  testOut,
  testscriptOk,
  testTest,
  todo,
} from "proofmark";

const file = fileURLToPath(import.meta.url);
const old = (path, line, failed = "Failed test") => `#     ${failed} (${path} at line ${line})`;

for (const [form, path] of Object.entries({
  path: file,
  URL: import.meta.url,
  "relative path": "t/assertions/perl-examples.t.js",
})) {
  testOut("not ok 1 - foo");
  testErr(old(path, lineNum(+1)));
  fail("foo");
  testTest(`the older header, with a ${form}`);
}
testOut("not ok 1");
testDiag(`    Failed test (${file} at line ${lineNum(+1)})`);
fail();
testTest("from testDiag, without a name");

testOut(/^not ok 1 - foo\n/);
fail("foo");
testTest({ name: "a RegExp that takes the end of its line", skipErr: true });

const [failing, line] = [() => fail("foo"), lineNum()];
const verdict = (fn, expected) => runTests(() => expectOutput(fn, expected)).results[0].ok;
const out = "not ok 1 - foo";
is(
  verdict(failing, { out: /ok 1 - foo\n/, err: old(file, line) }),
  false,
  "such a RegExp starts with its line",
);
is(verdict(failing, { out, err: old(file, line + 1) }), false, "a wrong line fails");
is(verdict(failing, { out, err: old("other.js", line) }), false, "and a wrong file");
is(verdict(failing, { out, err: old(file, line, "Failed (TODO) test") }), false, "and a TODO that is none");
is(
  verdict(() => todo("x", failing), { out: [`${out} # TODO x`, old(file, line, "Failed (TODO) test")] }),
  true,
  "a TODO's",
);
is(
  verdict(() => subtest("s", failing), {
    out: ["# Subtest: s", `    ${out}`, "    1..1", "not ok 1 - s"],
    err: [`    ${old(file, line)}`, /Looks like/, /Failed test 's'/, /at /],
  }),
  true,
  "a subtest's",
);
is(
  verdict(() => [diag("    Failed test (a at line 1)"), failing()], {
    out,
    err: [old("a", 1), old(file, line)],
  }),
  true,
  "a tool that prints such a line itself",
);

checkTest(
  () => cmpOk(1, ">", 2, "n", "why", { a: 1 }),
  { ok: false, diag: /^ {4}2\nwhy\n\{ a: 1 \}$/m },
  "cmpOk's lines",
);
checkTest(() => cmpOk(3, ">", 2, "n", "why"), { ok: true, diag: "" }, "which a pass does not show");
is(
  runTests(() => builder.cmpOk(1, ">", 2, "n", "why"))
    .results[0].diag.split("\n")
    .at(-1),
  "why",
  "the builder's too",
);

const heights = () => [builder.caller().line, builder.caller(0).line, builder.caller(1).line];
for (const [kind, tool] of Object.entries({
  "a function": heights,
  "an assertion": defineAssertion(() => heights()),
})) {
  const [helper, inner] = [() => tool(), lineNum()];
  is(helper(), [inner, inner, lineNum()], `caller(1) in ${kind} is one call further out`);
}

const group = `import { fail, testGroup } from "proofmark"; testGroup("g", () => fail("inner", "why"));`;
const [inner, own] = [[...failDiag("inner", { inGroup: true }), "#   why"], failDiag("g")];
const script = defineAssertion((_, ...lines) =>
  testscriptOk(group, 1, undefined, { want: [["fail", "g", ...lines]] }),
);
await checkTest(() => script(...inner, ...own), { ok: true }, "a group's inner failure, and then its own");
await checkTest(() => script(...own, ...inner), { ok: true }, "or the other way round");
await checkTest(() => script(...inner, ...failDiag("h")), { ok: false }, "but not another's");

doneTesting();
