// The option `test`, from node:test, which has no globals.
import { readFileSync } from "node:fs";
import { doneTesting, is, like } from "proofmark";
import { runNode } from "../support/runners.js";
import { scratchFolder } from "../support/scratch.js";

const FIXTURE = "t/tables/fixtures/given-test.cjs";
const source = readFileSync(FIXTURE, "utf8").split("\n");
const points = (stdout) => stdout.match(/^(not )?ok \d+ .*/gm).map((line) => line.replace(/ \d+( -)?/, ""));
const POINTS = [
  "ok short passes: 'a'",
  "ok short fails: 'abc'",
  "ok short audit",
  "not ok wrong passes: 'abc'",
];

const RECORD = `${scratchFolder("given-test")}/short.expected`;
const env = { RECORD, PROOFMARK_UPDATE: "1", TEST_VERBOSE: "1" };
const node = runNode(["--test-reporter=tap", FIXTURE], { env });
is([node.exitCode, points(node.stdout)], [1, POINTS], "node:test gets a test for each case");
const [, line, column] = /location: '.*given-test\.cjs:(\d+):(\d+)'/.exec(node.stdout) ?? [];
like(source[line - 1]?.slice(column - 1), /^testAssertion\("wrong"/, "whose place is the table's call");
like(node.stderr, /^# Recorded "short fails: 'abc'" in .* asks\.$/m, "a test that writes a record says so");
like(node.stderr, /^# For information, it passed with /m, "TEST_VERBOSE shows the audit's remarks");

doneTesting();
