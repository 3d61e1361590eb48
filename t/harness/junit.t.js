import { doneTesting, is, like, subtest } from "proofmark";
import { parseTap } from "proofmark/tap";
import { command, prints, project, start } from "../support/project.js";
import { casesOf, elementsOf, schemaFaults } from "./xml.js";

const recorded = (lines) => project({ "a.tap": `${lines.replaceAll("|", "\n")}\n` });
async function cases(lines) {
  if (lines) recorded(lines);
  return casesOf((await command(`--formatter=junit ${lines ? "a.tap" : "a.t"}`)).stdout);
}
const outline = async (lines) => (await cases(lines)).map(({ tag, name }) => `${tag}: ${name}`);

await subtest("a case for each leaf", async () => {
  const suite = "    ok 1 - a|    not ok 2 - b|    ok 3 - c # SKIP|    1..3";
  const leaves = ["pass: s > a", "failure: s > b", "skipped: s > c"];
  is(await outline(`${suite}|not ok 1 - s|1..1`), leaves);
  const [, { tests, failures, skipped }] = elementsOf((await command("--formatter=junit a.tap")).stdout);
  is([tests, failures, skipped], ["3", "1", "1"], "and they are counted");
  is(await outline(`not ok 1 - s {|${suite}|}|ok 2 - t {|}|1..2`), [...leaves, "pass: t"], "in braces");
  is(await outline(`${suite}|ok 1 - s|1..1`), [...leaves, "error: (as a whole)"], "under an ok");
  is(await outline(`# Subtest: s|${suite}`), [...leaves, "error: (as a whole)"], "before a crash");
  is(
    await outline(`${suite}|not ok 1 - s # TODO|not ok 2 - t|1..2`),
    ["pass: s > a", "skipped: s > b", "skipped: s > c", "failure: t"],
    "a TODO excuses its subtest",
  );
  is(
    await outline("    ok 1 - a|    1..2|not ok 1 - s|1..1"),
    ["pass: s > a", "failure: s"],
    "it fails by itself",
  );
  is(await outline("    1..0|ok 1 - s # SKIP|1..1"), ["skipped: s"], "it is empty");
  is(
    await outline("1..1|ok 1 - a|    not ok 1 - logged"),
    ["pass: a", "skipped: logged"],
    "noise fails nothing",
  );
});

await subtest("names are unique and stable", async () => {
  const names = async (lines) => (await cases(lines)).map(({ name }) => name);
  is(await outline("ok 1 same|not ok 2 same|1..2"), ["pass: same", "failure: same (2)"]);
  is(
    await names("ok 1 new|not ok 2 same|ok 3 same|1..3"),
    ["new", "same", "same (2)"],
    "whatever else changes",
  );
  is(await names("ok a (2)|ok a|ok a|ok a (2)|1..4"), ["a (2)", "a", "a (3)", "a (2) (2)"]);
  is(await names("    ok a|ok s|    ok a|ok s|ok s > a|1..3"), ["s > a", "s > a (2)", "s > a (3)"]);
  is(await names("ok (as a whole)"), ["(as a whole)", "(as a whole) (2)"]);
  const many = await names(
    `${Array.from({ length: 3000 }, (_, index) => `ok - n${index % 1000}`).join("|")}|1..3000`,
  );
  is([new Set(many).size, many[999], many[2999]], [3000, "n999", "n999 (3)"], "among many");
});

await subtest("a failure holds its text", async () => {
  const texts = async (lines) =>
    (await cases(lines)).filter(({ tag }) => tag === "failure").map(({ text }) => text);
  is(
    await texts("not ok 1 a|  one|  |  # two|      at here|# tests 1|1..1"),
    ["one\n\n# two\n    at here"],
    "indented",
  );
  is(await texts("not ok 1 - a|stray|1..1"), ["not ok 1 - a"], "its line, if there is no other");
  is(
    await texts("    not ok 1 - a|    # cancelled|not ok 1 - s|# hook threw|1..1"),
    ["cancelled\n\nnot ok 1 - s\nhook threw"],
    "and its parent's",
  );
  const ktap =
    "KTAP version 1|1..1|  # a: fine|  ok 1 a|  # b: FAILED|  but 2|  not ok 2 b|  # c: fine|  ok 3 c|not ok 1 s";
  is(await texts(ktap), ["b: FAILED\n  but 2"], "in KTAP, from above it");
  is(
    parseTap((await command("--formatter=tap a.tap")).stdout).tests[0].subtests[0].subtests.length,
    3,
    "which stays KTAP in the tap report",
  );

  const about = (name, why) => `\\n#   Failed test${name}\\n#   ${why}\\n`;
  const stderr = `a warning\\n${about(" 'a'", 1)}${about(" at here.", 2)}${about(" 'a'", 3)}`;
  project({
    "a.t": prints(
      ["not ok 1 - a", "not ok 2", "not ok 3 - a", "not ok 4 - b", "1..4"],
      `printf "${stderr}" >&2`,
    ),
  });
  const [first, second, third, fourth] = await texts();
  is(
    [first, second, third],
    ["  Failed test 'a'\n  1", "  Failed test at here.\n  2", "  Failed test 'a'\n  3"],
    "from stderr",
  );
  like(fourth, /^The file's stderr:\na warning\n/, "or the start of stderr");
});

await subtest("the schema", async () => {
  project({
    "a.t": prints(["1..3", "ok 1 # time=2s", "# note", "not ok 2", "ok 3 # SKIP"], "echo warned >&2"),
    "b.t": prints(["stray", "Bail out!"]),
    "c.t": "",
  });
  const { stdout } = await command("--formatter=junit a.t b.t c.t");
  is([schemaFaults(stdout), casesOf(stdout)[0].time], [[], "2.000"]);
  is(
    schemaFaults('<testsuites skipped="0" time="1e3"><testcase/></testsuites>'),
    [
      "testsuites has skipped",
      "testsuites has a wrong time",
      "testcase may not stand here",
      "testcase lacks !name",
    ],
    "the check can say no",
  );
});

await subtest("the yaml package's debugging switches", async () => {
  project({
    "a.t": prints(["1..1", "ok 1", "  ---", "  list: [1]", "  ..."]),
    "b.t": '#!/bin/sh\necho 1..1; echo "ok 1 - $LOG_STREAM $LOG_TOKENS"',
    "testrules.yml": "seq: '**'",
  });
  await command("--state=save a.t");
  const env = { ...process.env, LOG_STREAM: "s", LOG_TOKENS: "t" };
  const { stdout } = await start("--formatter=junit --state=save a.t b.t", { env }).ended;
  is(
    casesOf(stdout).map(({ name }) => name),
    ["test 1", "s t"],
    "print nothing, and still reach the tests",
  );
});

doneTesting();
