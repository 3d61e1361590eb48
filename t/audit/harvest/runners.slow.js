// The harvest of many files, in each way that Jest, Vitest and Mocha can run them.
import { readdirSync, readFileSync } from "node:fs";
import { doneTesting, is, isDeeply, like, subtest, unlike } from "proofmark";
import { jest, MATCHERS, mocha, PLUGIN, summariesIn, vitest } from "./fixtures/harvested.js";

const REPORTERS = { reporters: ["default", "proofmark/harvest/reporter"] };
const test = (body) => `${MATCHERS} it("test", async () => { ${body} });`;
const EVEN = test("expect.assertions(2); expect(2).toBeEven(); expect(3).not.toBeEven();");
const SOON = test("await expect(2).toBeEvenSoon(); await expect(3).not.toBeEvenSoon();");
const DIGITS = test('expect("12").toBeDigits(); expect("x").not.toBeDigits();');
const PLAIN = 'it("plain", () => {});';
const SOUND = { "a.test.cjs": EVEN, "b.test.cjs": SOON, "c.test.cjs": PLAIN };
const EMPTY = { "a.test.cjs": PLAIN, "b.test.cjs": PLAIN };

function isGreen({ exitCode, output }, count) {
  is(exitCode, 0, "green");
  is(summariesIn(output), 1, "one summary");
  like(
    output,
    new RegExp(`audited ${count} assertions? from .*: 0 serious findings, 0 minor`),
    "of all files",
  );
}

function isRed({ exitCode, output }, words, name) {
  is(exitCode, 1, `red: ${name}`);
  like(output, words, "and says so");
}

await subtest("Jest in one process, from one line", async () => {
  const snapshots = `
    const { toMatchSnapshot } = require(${JSON.stringify(import.meta.resolve("jest-snapshot").slice(7).replace(/mjs$/, "js"))});
    expect.extend({ toMatchShout(text) { return toMatchSnapshot.call(this, text.toUpperCase()); } });
    it("shouts", () => expect("hello").toMatchShout());`;
  const spy = `
    const spy = jest.fn((value) => value > 0);
    expect.extend({ toPlease: (value, judge) => ({ pass: judge(value), message: () => "judged" }) });
    it("calls", () => expect(1).toPlease(spy));
    afterAll(() => expect(spy).toHaveBeenCalledTimes(1));`;
  const dom = `/** @jest-environment jsdom */ ${MATCHERS} jest.useFakeTimers();
    afterEach(() => document.body.replaceChildren());
    it("dom", () => {
      expect(document.body.appendChild(document.createElement("p"))).toBeAttached();
      expect(document.createElement("p")).not.toBeAttached();
    });`;
  const files = { ...SOUND, "d.test.cjs": snapshots, "e.test.cjs": spy, "f.test.cjs": dom };
  const run = await jest(files, ["--runInBand", "--ci=false"]);
  isGreen(run, 2);
  like(run.output, /Tests: +6 passed, 6 total\nSnapshots: +1 written, 1 total/, "the suite's own counts");
  const stored = readFileSync("__snapshots__/d.test.cjs.snap", "utf8");
  isDeeply(stored.match(/^exports.*/gm), ['exports[`shouts 1`] = `"HELLO"`;'], "its own snapshots");
  like(
    run.output,
    /2 cases of toBeAttached, toMatchShout/,
    "a DOM that is gone, and a snapshot, are dropped",
  );
  isRed(await jest(EMPTY, ["--runInBand"]), /audited nothing/, "nothing audited");
});

await subtest("Jest with workers", async () => {
  const workers = ["--maxWorkers=2", "--workerIdleMemoryLimit=4GB"];
  isGreen(await jest(SOUND, workers, REPORTERS), 2);
  isRed(await jest(EMPTY, workers, REPORTERS), /audited nothing/, "nothing audited");
  const alone = await jest({ "a.test.cjs": EVEN, "b.test.cjs": DIGITS, "c.test.cjs": PLAIN }, workers);
  like(alone.output, /PASS .*a\.test/, "without the reporter, a sound file passes");
  isRed(alone, /FAIL .*b\.test.*\n[^]*toBeDigits \[repeat\]/, "a serious finding");
  isRed(alone, /judged alone.*proofmark\/harvest\/reporter/, "a file with nothing to audit");
  const early = { setupFilesAfterEnv: [], setupFiles: ["proofmark/harvest"] };
  isRed(await jest({ "a.test.cjs": EVEN }, [], early), /belongs in setupFilesAfterEnv/, "loaded too early");
});

await subtest("Vitest", async () => {
  const plugin = `${PLUGIN} it("chai", ({ expect }) => { expect(2).to.be.even; expect(3).not.to.be.even; });`;
  const files = { ...SOUND, "d.test.cjs": plugin };
  isGreen(await vitest(files, ["--maxWorkers=2"], REPORTERS), 3);
  isGreen(await vitest(files, ["--no-isolate", "--maxWorkers=1", "--pool=threads"], REPORTERS), 3);
  isRed(await vitest(EMPTY, [], REPORTERS), /audited nothing/, "nothing audited");
  const alone = await vitest({ "a.test.cjs": EVEN, "b.test.cjs": DIGITS, "c.test.cjs": PLAIN });
  like(alone.output, /Test Files +2 failed \| 1 passed.*\n +Tests +3 passed/, "without the reporter");
  isRed(alone, /toBeDigits \[repeat\]/, "a serious finding");
  isRed(alone, /judged alone.*proofmark\/harvest\/reporter/, "a file with nothing to audit");
  const late = { setupFiles: ["./first.cjs", "proofmark/harvest"] };
  isRed(
    await vitest({ "first.cjs": MATCHERS, "a.test.cjs": EVEN }, [], late),
    /cannot record/,
    "loaded late",
  );
});

await subtest("Mocha with workers", async () => {
  const parallel = ["--require=proofmark/harvest", "--parallel", "--jobs=2"];
  const withExpect = (files) =>
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, `const { expect } = require("expect"); ${text}`]),
    );
  const plugin = (body) => `${PLUGIN} it("chai", () => { ${body} });`;
  const files = {
    ...withExpect(SOUND),
    "d.test.cjs": plugin("chai.expect(2).to.be.even; chai.expect(3).not.to.be.even;"),
    "e.test.cjs": plugin("chai.expect(4).to.be.twice(2);"),
    "f.test.cjs": plugin("chai.expect(4).not.to.be.twice(3);"),
  };
  const run = await mocha(files, parallel, { TMPDIR: "." });
  isGreen(run, 3);
  like(run.output, /no one file has both a passing and a failing case: twice/, "cases stay in their file");
  unlike(readdirSync(".").join(), /proofmark-harvest/, "the run's folder is removed");
  isRed(await mocha(EMPTY, parallel), /audited nothing/, "nothing audited");
  isRed(
    await mocha(withExpect({ "a.test.cjs": DIGITS, "b.test.cjs": EVEN }), parallel),
    /\[repeat\]/,
    "serious",
  );
});

doneTesting();
