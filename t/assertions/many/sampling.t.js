import fc from "fast-check";
import { doneTesting, getSeed, is, isnt, like, livesOk, mostOk, ok, runTests, setSeed } from "proofmark";
import sinon from "sinon";
import { refuses } from "../../support/refuses.js";
import { runJs } from "../../support/script.js";

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const distinct = (items) => new Set(items.map(String)).size;
const square = [upTo(30), upTo(30)];
const huge = Array(4).fill(upTo(32_000));

function sample(params, part) {
  const calls = [];
  runTests(() => mostOk((...values) => calls.push(values), params, part));
  return calls;
}

const random = sinon.spy(Math, "random");
delete process.env.PROOFMARK_SEED;
is(sample(square, 5), sample(square, 5), "one seed is drawn for the run");
ok(Math.random === random && random.notCalled, "Math.random is neither called nor replaced");
random.restore();
setSeed(1);

for (const [part, count] of [
  [1, 1],
  [100, 100],
  ["100", 100],
  [5000, 900],
  [1e30, 900],
  [Infinity, 900],
  ["1%", 9],
  ["12.5 %", 113],
  ["0.001%", 1],
  ["250%", 900],
  ["100 + bounds", 104],
  ["10%+bounds", 94],
  ["0 + bounds", 4],
  ["899 + bounds", 900],
  ["600s", 900],
  ["600000ms + bounds", 900],
  ["0.000001ms", 1],
]) {
  const calls = sample(square, part);
  is([calls.length, distinct(calls)], [count, count], `${part} of 900 is ${count}, each once`);
}
is(
  sample([["a", "b", "c"], [1], [2, 3]], "0 + bounds").map(String),
  ["a,1,2", "a,1,3", "c,1,2", "c,1,3"],
  "the bounds",
);

const shapes = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 4 });
const eachOnce = fc.property(
  shapes,
  fc.nat(),
  fc.constantFrom("100%", "100% + bounds"),
  (sizes, seed, part) => {
    setSeed(seed);
    const calls = sample(sizes.map(upTo), part);
    const total = sizes.reduce((product, size) => product * size);
    return calls.length === total && distinct(calls) === total && !calls.flat().includes(undefined);
  },
);
livesOk(() => fc.assert(eachOnce, { seed: 1 }), "whatever the shape and the seed, everything comes once");

setSeed(2);
const drawn = sample(huge, 4000);
is(distinct(drawn), 4000, "a product past 2^53 is sampled");
is(sample(huge, "0.000000000000001%").length, 11, "and a share of it is exact");
// With 16 cells of 250 each, a deviation of 75 is five sigmas.
for (const [one, other] of [
  [0, 1],
  [0, 3],
  [1, 2],
  [2, 3],
]) {
  const cells = Array(16).fill(0);
  for (const values of drawn) cells[Math.floor(values[one] / 8000) * 4 + (values[other] % 4)]++;
  ok(
    cells.every((count) => Math.abs(count - 250) < 75),
    `lists ${one} and ${other} are covered evenly`,
    cells,
  );
}
const flags = sample(Array(40).fill([0, 1]), 200);
const pairs = upTo(40).flatMap((one) => upTo(one).map((other) => flags.map((row) => [row[one], row[other]])));
ok(
  pairs.every((pair) => distinct(pair) === 4),
  "any two of 40 flags come in all four ways",
);
is(
  distinct(upTo(150).map((seed) => (setSeed(seed), sample([upTo(3), upTo(3)], 1)))),
  9,
  "anything can come first",
);

setSeed(2);
is(getSeed(), 2, "getSeed tells the seed");
is(sample(huge, 10), drawn.slice(0, 10), "a seed replays its sample, whatever ran before");
is(
  sample([upTo(100), upTo(100)], 3),
  [
    [54, 28],
    [60, 67],
    [97, 35],
  ],
  "on every machine",
);
setSeed(2 ** 32 - 1);
isnt(sample(huge, 10), drawn.slice(0, 10), "another seed draws another");

for (const part of ["0.05s", "50ms"]) {
  const start = process.uptime();
  const clock = sinon.useFakeTimers();
  const calls = [];
  mostOk(() => calls.push(clock.tick(1000)), huge, part, `${part} ends under fake timers`);
  clock.restore();
  ok(process.uptime() - start >= 0.05, "and no sooner than the real clock says");
}

const script = `mostOk((n) => n % 7, Array.from({ length: 1e4 }, (_, n) => n), "100%"); doneTesting();`;
const [first, second] = [runJs(script), runJs(script, { env: { PROOFMARK_SEED: "" } })];
isnt(first.stderr, second.stderr, "each run draws its own seed");
const [, PROOFMARK_SEED] = /seed: (\d+) \(replay with PROOFMARK_SEED=\1\)\n/.exec(first.stderr);
is(runJs(script, { env: { PROOFMARK_SEED } }), first, "PROOFMARK_SEED replays it");
is(
  runJs(`setSeed(${PROOFMARK_SEED});${script}`, { env: { PROOFMARK_SEED: "1" } }),
  first,
  "setSeed overrides that",
);
for (const seed of ["0x10", "10 ", "4294967296"]) {
  const message = `PROOFMARK_SEED must be a whole number from 0 to 4294967295, but got '${seed}'`;
  like(runJs(script, { env: { PROOFMARK_SEED: seed } }).stderr, RegExp(message), `${seed} is no seed`);
}
for (const seed of [-1, 0.5, 2 ** 32, undefined])
  refuses(() => setSeed(seed), `The seed must be a whole number from 0 to 4294967295, but got ${seed}.`);

const RULE = 'more than nothing, and written like 1000, "1%", "5s" or "100 + bounds"';
for (const part of [
  0,
  -1,
  0.5,
  NaN,
  undefined,
  [5],
  "",
  "0",
  "0%",
  "0.0s",
  "1.5",
  "5m",
  "-1%",
  "a name",
  "5 + bound",
])
  refuses(
    () => sample(square, part),
    new RegExp(`^The part given to mostOk must be ${RULE.replace("+", "\\+")}, but`),
    `${part} is no part`,
  );
refuses(
  () => sample(huge, "1%"),
  "mostOk was asked to test 10,485,760,000,000,000 combinations, and the limit is 1,000,000,000. " +
    'Ask for a smaller part, or for a time such as "5s".',
);
refuses(() => sample(Array(30).fill([0, 1, 2]), "1 + bounds"), /^mostOk was asked to test 1,073,741,825 /);
is(runTests(() => mostOk(() => false, huge, 1e9)).results[0].ok, false, "the limit itself is allowed");

doneTesting();
