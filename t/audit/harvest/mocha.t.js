// What the harvest records, replays and reports, under the runner that starts most quickly.
import { doneTesting, is, like, subtest, unlike } from "proofmark";
import { runNode } from "../../support/runners.js";
import { MATCHERS, mocha, PLUGIN, summariesIn } from "./fixtures/harvested.js";

const JEST = `const { expect } = require("expect"); ${MATCHERS}`;
const CHAI = `${PLUGIN} const { expect } = chai;`;
const configure = (options) => `require("proofmark/harvest").configureHarvest(${JSON.stringify(options)});`;
const DIGITS = `it("digits", () => { expect("12").toBeDigits(); expect("x").not.toBeDigits(); });`;

await subtest("matchers, with no serious finding that stands", async () => {
  const { exitCode, output } = await mocha({
    "a.test.cjs": `${JEST}
      ${configure({ accept: { toBeDigits: ["repeat"], toBeEven: ["noise"] }, leaveOut: ["toLaunch"] })}
      let launches = 0;
      process.on("exit", () => console.log("launches:", launches));
      expect.extend({ toLaunch: (yes) => ({ pass: (launches++, yes), message: () => "launch" }) });
      expect.extend({ toBeUnused() {} });
      ${DIGITS}
      it("passes", () => expect(2).toBeEven());
      it("waits", async () => { await expect(2).toBeEvenSoon(); await expect(3).not.toBeEvenSoon(); });
      it("launches", () => { expect(true).toLaunch(); expect(false).not.toLaunch(); });
      it("changes its subject afterwards", () => {
        const box = { ticked: false };
        expect(box).not.toBeTicked();
        box.ticked = true;
        expect(box).toBeTicked();
      });
      it("knows an object by identity", () => {
        expect(require(${JSON.stringify(`${import.meta.dirname}/fixtures/matchers.cjs`)}).toBeGuest.GUEST).toBeGuest();
        expect({}).not.toBeGuest();
      });
      it("has a node that goes", () => {
        const node = new (class { isConnected = true; })();
        expect(node).toBeAttached();
        node.isConnected = false;
        expect(node).not.toBeAttached();
      });`,
    "b.test.cjs": `const { expect } = require("expect");
      it("fails", () => expect(() => expect(3).toBeEven()).toThrow("to be even"));`,
  });
  is(exitCode, 0, "the run is green");
  like(output, /8 passing/, "with the suite's own tests");
  is(summariesIn(output), 1, "and one summary");
  like(output, /audited 5 assertions from 10 cases: 0 serious findings, 1 minor, 1 accepted/, "the counts");
  like(output, /Minor:\n {2}\[crash\] toBeTicked\n/, "a minor finding is named");
  like(output, /1 case of toBeAttached/, "a stale case is counted");
  like(output, /no passing case: toBeAttached/, "and leaves its matcher unaudited");
  like(output, /no case: toBeUnused/, "a matcher that no test calls");
  like(output, /left out: toLaunch[^]*launches: 2|launches: 2[^]*left out: toLaunch/, "one is left out");
  like(output, /Accepted, but not found:\n {2}\[noise\] toBeEven/, "an acceptance that is not needed");
});

await subtest("a serious finding, though another rule is accepted", async () => {
  const files = {
    "a.test.cjs": `${JEST} ${configure({ accept: { toBeDigits: ["crash"] } })} ${DIGITS}
      it("box", () => { expect({ ticked: true }).toBeTicked(); expect({}).not.toBeTicked(); });`,
  };
  const { exitCode, output } = await mocha(files, [], { PROOFMARK_HARVEST_DETAILS: "1" });
  is(exitCode, 1, "the run is red, though only a test file loaded the harvest");
  like(output, /2 passing/, "the tests keep their verdicts");
  like(
    output,
    /toBeDigits \[repeat\][^]*call: expect\('12'\)\.toBeDigits\(\) {2}\/\/ passes\[0\], digits/,
    "with its call",
  );
  like(output, /accept: { toBeDigits: \["repeat"\] }/, "and the way to accept it");
  like(output, /toBeTicked \[crash\] It crashed at .*matchers\.cjs line/, "details show the minor ones too");
});

await subtest("a verdict that may be wrong, and a message that only the negated form makes", async () => {
  const { exitCode, output } = await mocha(
    {
      "a.test.cjs": `const { expect } = require("expect");
        expect.extend({
          toBeAtMost(n, most) {
            if (typeof n !== "number") throw new TypeError("The received value must be a number.");
            return { pass: !(n > most), message: () => \`expected \${n} \${n > most ? "" : "not "}to be small\` };
          },
          toBeBlank: (value) => ({ pass: !value, message: () => (value ? "it is truthy" : value.toString()) }),
        });
        it("is small", () => { expect(2).toBeAtMost(3); expect(4).not.toBeAtMost(3); });
        it("is falsy", () => { expect(0).toBeBlank(); expect(1).not.toBeBlank(); });`,
    },
    ["--require=proofmark/harvest"],
    { PROOFMARK_HARVEST_DETAILS: "1" },
  );
  is(exitCode, 0, "neither fails the run");
  like(
    output,
    /toBeAtMost \[verdict\] .* missing or undefined.\n *call: expect\(4\)\.toBeAtMost\(\)/,
    "a note",
  );
  like(output, /toBeBlank \[crash\][^]*call: expect\(null\)\.not\.toBeBlank\(\)/, "a minor finding");
});

await subtest("a chai plugin", async () => {
  const { exitCode, output } = await mocha({
    "a.test.cjs": `${CHAI}
      it("property", () => { expect(2).to.be.even; expect(3).not.to.be.even; });
      it("method", () => { expect("a").to.be.word("a"); expect("a").not.to.be.word("A"); });
      it("flag", () => { expect("a").to.be.loosely.word("A"); expect("a").not.to.be.loosely.word("b"); });
      it("chainable", () => { expect(4).to.be.twice(2).and.even; expect(4).not.to.be.twice(3); });
      it("overwritten", () => { expect({ status: 200 }).to.be.ok; expect(1).to.be.ok; expect(0).not.to.be.ok; });
      it("deaf", () => { expect(1).to.be.positive(); expect(() => expect(-1).to.be.positive()).to.throw(); });
      for (const fail of [() => expect("a").to.be.word("b"), () => expect("a").to.be.word("a").and.equal(1)]) {
        it("keeps the stack", () => {
          try { fail(); } catch ({ stack }) { return expect(stack.split("\\n")[1]).to.include("a.test.cjs"); }
          expect.fail();
        });
      }`,
  });
  is(exitCode, 1, "the run is red");
  like(output, /8 passing/, "the tests pass");
  like(output, /Serious:\n {2}\[negation\] positive\n/, "for the assertion that ignores `not`");
  like(output, /audited 5 assertions/, "each kind of member is audited, and each set of flags");
  like(output, /Not audited:\n {2}no failing case: ok\n/, "chai's own cases are not the plugin's");
  unlike(output, /Dropped|case: .*loosely/, "a modifier is no assertion");
});

await subtest("a chai plugin that came before the harvest, with a word that has no method", async () => {
  const { output } = await mocha(
    {
      "a.test.cjs": `${CHAI} require("proofmark/harvest");
        chai.Assertion.addChainableMethod("kindly", null, () => {});
        it("deaf", () => { expect(1).to.kindly.be.positive(); expect(() => expect(-1).to.be.positive()).to.throw(); });`,
    },
    [],
  );
  like(output, /1 passing[^]*Serious:\n {2}\[negation\] positive\n/, "is audited all the same");
  like(output, /no case: even, loosely, twice, word\n/, "and no word of chai's own is listed");
});

await subtest("an assertion that nobody awaits", async () => {
  const { output } = await mocha({
    "a.test.cjs": `${CHAI} chai.use(require("chai-as-promised").default);
      it("forgets", (done) => {
        process.once("unhandledRejection", () => done());
        expect(Promise.resolve(1)).to.eventually.equal(2);
      });
      it("waits", () => expect(Promise.resolve(2)).to.eventually.equal(2));`,
  });
  like(output, /2 passing/, "still has its rejection unhandled");
  like(output, /audited 1 assertion from 2 cases/, "and gets its verdict from the replay");
});

await subtest("nothing to audit", async () => {
  const files = {
    "a.test.cjs": `${CHAI} process.stderr.write = () => true; it("passes", () => expect(2).to.be.even);`,
  };
  const { exitCode, output } = await mocha(files, ["--require=proofmark/harvest", "--exit"]);
  is(exitCode, 1, "is red");
  like(output, /audited nothing[^]*no failing case: even/, "and says what is missing, past a stub");
});

await subtest("bad options", async () => {
  const refused = (options, words) =>
    `it("refuses", () => require("assert").throws(() => { ${configure(options)} }, ${words}));`;
  const { output } = await mocha({
    "a.test.cjs": [
      refused({ acept: {} }, /unknown key "acept"/),
      refused({ accept: ["crash"] }, /"accept" must be an object/),
      refused({ accept: { toBeEven: "crash" } }, /toBeEven must be a list of rules/),
      refused({ accept: { toBeEven: ["crush"] } }, /one of verdict.* but got 'crush'/),
      refused({ leaveOut: "toBeEven" }, /"leaveOut" must be a list/),
      refused({ maxVariedCalls: -1 }, /"maxVariedCalls" must be a whole number/),
    ].join("\n"),
  });
  like(output, /6 passing/, "are refused by name");
});

const alone = runNode(["--import=proofmark/harvest", "--eval=0"]);
like(alone.stderr, /UsageError.*found no runner/, "outside a runner it refuses to load");

doneTesting();
