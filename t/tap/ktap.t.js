import fc from "fast-check";
import { doneTesting, is, subtest } from "proofmark";
import { parseTap } from "proofmark/tap";
import { outline } from "./peers.js";
import { kinds, read, verdict } from "./support.js";

const K = "KTAP version 1";

subtest("as KUnit prints it", () => {
  const stream = (result) =>
    [
      `booting|${K}|1..1`,
      `    ${K}|    # Subtest: maths|    # module: maths_test|    1..2`,
      `        ${K}|        # Subtest: halves|        ok 1 even|    # halves: a remark|a kernel message`,
      `        ${result} 2 odd|        ok 3 huge # SKIP no memory`,
      `    # halves: pass:2 fail:0 skip:1 total:3|    ${result} 1 halves|    ok 2 doubles`,
      `# Totals: pass:3 fail:0 skip:1 total:4|${result} 1 maths`,
    ].join("|");
  const { ok, version, problems, tests } = read(stream("ok"));
  is([ok, version, problems], [true, 1, []], "a suite without a plan passes");
  is(outline(tests), "maths(halves(even odd huge#skip) doubles)");
  is(outline(read(stream("not ok")).tests), "maths!(halves!(even odd! huge#skip) doubles)");
  is(verdict(stream("not ok")), "fail");
});

subtest("nesting", () => {
  is(kinds(`${K}|1..1|  ${K}|  ok 1|   noise|ok 1`), "version0 plan0 version1 test1 unknown1 test0");
  is(outline(read(`${K}|1..1|\t\tok 1 c|\tok 1 b|ok 1 a`).tests), "a(b(c))", "by tabs, with no other line");
  is(outline(read(`${K}|1..1|    ok 1 b|   ok 2 c|ok 1 a`).tests), "a(b c)", "a column is lost");
  is(verdict(`${K}|1..1|  TAP version 14|  ok 1|ok 1`), "pass", "a suite may state another version");
  const inTap = `TAP version 14|1..2|  ${K}|  ok 1 b|ok 1 a|  ---|  n: 1|  ...|  not ok 1 noise|ok 2 c`;
  const { ok, version, tests } = read(inTap);
  is(
    [ok, version, outline(tests), tests[0].yaml],
    [true, 14, "a(b) c", { n: 1 }],
    "inside TAP, which goes on",
  );
  is(verdict(`1..1|ok 1|  ---|  log:|    ${K}|  ...`), "pass", "not inside YAML");
});

subtest("a failure is never lost", () => {
  const cases = {
    "under an ok": [`${K}|1..1|  not ok 1|ok 1`, "subtest-failed@4"],
    "under a skip": [`${K}|1..1|  not ok 1|ok 1 # SKIP`, "subtest-failed@4"],
    "under a skip that says not ok": [`${K}|1..1|  not ok 1|not ok 1 # SKIP`, "subtest-failed@4"],
    "after the last result": [`${K}|1..1|ok 1|  not ok 1`, "subtest-unfinished@4"],
    "two levels down": [`${K}|1..1|  ${K}|    ${K}|    not ok 1|ok 1`, "subtest-unfinished@6"],
    "in a suite that breaks off": [`${K}|1..1|  not ok 1|  ${K}|  ok 1|ok 1`, "subtest-unfinished@4"],
    "below dashes": [`${K}|1..2|ok 1|  ---|  not ok 1|  ...|ok 2`, "subtest-failed@7"],
    "inside TAP": [`TAP version 13|1..1|  ${K}|  not ok 1|ok 1`, "subtest-failed@5"],
    "after a late version line": [`1..1|${K}|  not ok 1|ok 1`, "subtest-failed@4"],
    "a suite that misses its plan": [`${K}|1..1|  1..2|  ok 1|ok 1`, "wrong-count@3"],
    "a suite with no plan and no end": [`${K}|1..1|ok 1|  ${K}|  ok 1`, "subtest-unfinished@5"],
    "no plan at the top": [`${K}|ok 1`, "no-plan@2"],
    "a bail-out": [`${K}|1..1|  Bail out!|ok 1`, "bail-out@3"],
  };
  for (const [name, [stream, problem]] of Object.entries(cases)) is(verdict(stream), `fail ${problem}`, name);
  for (const word of ["TIMEOUT 30 seconds", "ERROR", "XFAIL"])
    is(verdict(`${K}|1..1|not ok 1 # ${word}`), "fail", word);
  const deep = Array.from({ length: 102 }, (_, depth) => " ".repeat(depth) + K).join("|");
  is(
    read(deep).problems.some(({ code }) => code === "limit"),
    true,
    "depth has its limit",
  );
});

subtest("generated suites", () => {
  const style = fc.record({
    step: fc.constantFrom("  ", "    ", "\t"),
    version: fc.boolean(),
    plan: fc.boolean(),
  });
  const { suite } = fc.letrec((tie) => ({
    suite: fc.record({ style, tests: fc.array(tie("test"), { minLength: 1, maxLength: 3 }) }),
    test: fc.oneof({ maxDepth: 3 }, fc.constant(undefined), tie("suite")),
  }));
  const linesOf = ({ style: { version, plan }, tests }, indent, step) => [
    ...(version || indent === "" ? [indent + K] : []),
    ...(plan || indent === "" ? [`${indent}1..${tests.length}`] : []),
    ...tests.flatMap((inner, index) => [
      ...(inner ? linesOf(inner, indent + step, step) : []),
      `${indent}ok ${index + 1}`,
    ]),
  ];
  const holds = fc.property(suite, (root) => {
    const lines = linesOf(root, "", root.style.step);
    const passes = (at) => parseTap(lines.with(at, lines[at].replace("ok", "not ok")).join("\n")).ok;
    return lines.every((line, at) => passes(at) === !line.includes("ok"));
  });
  const { counterexample } = fc.check(holds, { seed: 15, numRuns: 150 });
  is(counterexample, null, "each passes, and fails when any one result does");
});

doneTesting();
