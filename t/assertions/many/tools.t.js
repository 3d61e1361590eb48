import { setTimeout as sleep } from "node:timers/promises";
import * as proofmark from "proofmark";
import { refuses } from "../../support/refuses.js";
import { throwing } from "../../support/throwing.js";

const { allAre, allDiesOk, allLivesOk, allOk, allThrowsOk, anyDiesOk, anyOk, auditOk, bailOut } = proofmark;
const { checkTest, checkTests, doneTesting, fail, is, lineNum, runTests, skipAll, subtest, testWrap } =
  proofmark;

const thrown = throwing(new RangeError("boom"));

// The plural name, the singular, what is expected, and a callback that meets it and one that does not.
const claims = [
  ["Ok", "Ok", [], () => "yes", () => 0],
  ["Are", "Is", [[1]], () => [1], () => ["1"]],
  ["Arent", "Isnt", [[1]], () => ["1"], () => [1]],
  ["AreDeeply", "IsDeeply", [{ a: [1] }], () => ({ a: [1] }), () => ({ a: [2] })],
  ["Like", "Like", [/^a/g], () => "ab", () => "ba"],
  ["Unlike", "Unlike", ["/^a/"], () => "ba", () => "ab"],
  ["Can", "Can", [["get", "set"]], () => new Map(), () => new Set()],
  ["DiesOk", "DiesOk", [], thrown, () => 1],
  ["LivesOk", "LivesOk", [], () => 0, thrown],
  ["ThrowsOk", "ThrowsOk", [RangeError], thrown, throwing(new TypeError("other"))],
];
const call = (fn) => fn();
const callLater = async (fn) => (await null, fn());

for (const [plural, singular, expected, good, bad] of claims) {
  const single = singular === "Can" ? "canOk" : singular[0].toLowerCase() + singular.slice(1);
  const takesCallback = plural.endsWith("sOk");
  const alone = runTests(() => proofmark[single](takesCallback ? bad : bad(), ...expected));
  const explains = (diag) => diag.includes(alone.results[0].diag);

  for (const name of [`all${plural}`, `any${singular}`, `most${plural}`]) {
    const part = name.startsWith("most") ? [5] : [];
    const tool = proofmark[name];
    await subtest(name, async () => {
      const check = (fn, params, result) =>
        checkTest(() => tool(fn, ...expected, params, ...part, "n"), { name: "n", ...result });
      for (const fn of [call, callLater]) {
        await check(fn, [good, good], { ok: true, diag: "" });
        await check(fn, [good, bad], { ok: name.startsWith("any") });
        await check(fn, [bad, good], { ok: name.startsWith("any") });
        await check(fn, [bad, bad], { ok: false, diag: explains });
        if (!takesCallback) await check(fn, [thrown, good], { ok: false, diag: /RangeError: boom/ });
      }
      const assert = (fn, params) => tool(fn, ...expected, params, ...part);
      await auditOk({
        assert,
        passes: [
          [call, [good]],
          [callLater, [good]],
        ],
        fails: [
          [call, [bad]],
          [callLater, [bad]],
        ],
      });
      refuses(
        () => tool(call, ...expected, [], ...part),
        new RegExp(`^The parameters given to ${name} must`),
      );
      if (part.length > 0) return;
      const huge = Array(21).fill([good, good]);
      refuses(() => tool(call, ...expected, huge), new RegExp(`^${name} was given .* with most${plural},`));
    });
  }
}

let verdicts;
await runTests(async () => {
  verdicts = [allOk(Boolean, [1]), allOk(Boolean, [0]), await anyOk(async (n) => n, [0, 1])];
});
is(verdicts, [true, false, true], "each returns its verdict, through a promise if need be");

await checkTest(() => allOk(async () => false, [1]), { ok: false, line: lineNum() }, "a promise is not true");
await checkTest(
  () => allOk((n) => n < 3 || sleep(1, n < 4), [1, 3, 2, 4]),
  { ok: false, diag: /for: \(4\)/ },
  "nor is a later one",
);
await checkTest(
  () => anyOk((n) => n > 0 && sleep(1, false), [0, 1, 0]),
  { ok: false },
  "nor one among plain values",
);
checkTest(() => allOk(testWrap(proofmark.ok), [1, 0]), { ok: false }, "nor a wrapped failure");
checkTest(() => proofmark.allUnlike(() => {}, /a/, [1]), { ok: false }, "no string is not unlike");
checkTest(
  () => anyOk(call, [() => false, thrown, () => true]),
  { ok: false, diag: /for: \(\[Function.*\n.*boom/ },
  "a throw is shown, not the first miss",
);

const steps = [];
await allLivesOk(async (n) => [steps.push(`start ${n}`), await sleep(1), steps.push(`end ${n}`)], [1, 2]);
is(steps, ["start 1", "end 1", "start 2", "end 2"], "asynchronous calls run one at a time");

const inner = () => fail("inner");
const line = lineNum(-1);
checkTests(() => allLivesOk(inner, [1]), [{ line, depth: 1 }, { ok: true }], "a check inside keeps its line");

const misuse = () => proofmark.plan("x");
for (const tool of [
  allOk,
  anyOk,
  allDiesOk,
  anyDiesOk,
  allLivesOk,
  (fn, params) => allThrowsOk(fn, /./, params),
]) {
  refuses(
    () => tool(misuse, [1]),
    /^The number of planned tests/,
    "a usage error is no death and no failure",
  );
  is(runTests(() => tool(() => skipAll("why"), [1])).results, [], "nor is a skip-all");
  is(
    (await runTests(() => tool(async () => bailOut("why"), [1]))).events,
    [{ type: "bail", reason: "why" }],
    "nor a bail-out",
  );
}
const misused = await runTests(() => allDiesOk(async () => misuse(), [1])).catch((error) => error);
is(misused.name, "UsageError", "nor a usage error that comes through a promise");
allThrowsOk(
  thrown,
  proofmark.satisfies((error) => error.message === "boom"),
  [1],
  "a pattern can describe the error",
);

const neverRun = () => process.exit(9);
refuses(() => allOk(true, [1]), "The callback given to allOk must be a function, but got true.");
refuses(() => allOk(function* () {}, [1]), /must be a function whose body runs when it is called/);
refuses(() => allOk(neverRun, [1], [2]), "A test's name must be a string, but got [ 2 ].");
refuses(() => allAre(neverRun, [1], "name"), /^The parameters given to allAre must be .*, but got 'name'\.$/);
refuses(() => proofmark.allLike(neverRun, "a", [1]), /^The pattern must be/);
refuses(() => proofmark.anyUnlike(neverRun, "a", [1]), /^The pattern must be/);
refuses(() => proofmark.allCan(neverRun, [], [1]), "The methods must be a list of at least one, but got [].");
refuses(() => allThrowsOk(neverRun, undefined, [1]), /^What throwsOk expects/);

doneTesting();
