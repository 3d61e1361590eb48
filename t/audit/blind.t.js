import { isDeepStrictEqual as same } from "node:util";
import { auditAssertion, doneTesting, is } from "proofmark";
import { isSound } from "./fixtures/finds.js";
import { findingTellsApart, formsOf } from "./fixtures/remarks.js";

const isObject = (value) => typeof value === "object" && value !== null;
/** A deep comparison that takes any two objects for which `isBlindTo` holds for equal. */
const blindTo = (isBlindTo) =>
  function equal(a, b, depth = 9) {
    if (!isObject(a) || !isObject(b) || depth === 0) return Object.is(a, b);
    if (isBlindTo(a) && isBlindTo(b)) return true;
    if (![a, b].every((value) => Object.getPrototypeOf(value) === Object.prototype)) return same(a, b);
    return same(Object.keys(a), Object.keys(b)) && Object.keys(a).every((k) => equal(a[k], b[k], depth - 1));
  };
const cases = { passes: [[1, 1]], fails: [[1, 2]] };

for (const Kind of [Date, Map, Set, RegExp, Error, URL, Buffer]) {
  await findingTellsApart(
    { faulty: blindTo((value) => value instanceof Kind), sound: same, ...cases },
    new RegExp(`^\\[blind\\] It passes where it must fail: it sees no difference between two ${Kind.name}s`),
    `any two ${Kind.name}s`,
  );
}

const noSets = blindTo((value) => value instanceof Set);
const shapes = {
  "a member of a list": [
    (equal) => (list, x) => [list].flat().some((y) => equal(x, y)),
    [[1, 2], 2],
    [[1], 2],
  ],
  "a third argument": [(equal) => (o, key, x) => equal(o?.[key], x), [{ k: 1 }, "k", 1], [{ k: 1 }, "k", 2]],
  "a denial": [(equal) => (a, b) => !equal(a, b), [1, 2], [1, 1]],
};
for (const [name, [using, passing, failing]] of Object.entries(shapes)) {
  const spec = { faulty: using(noSets), sound: using(same), passes: [passing], fails: [failing] };
  await findingTellsApart(spec, /^\[blind\] .* two Sets/, name);
}

const areLists = (a, b) => Array.isArray(a) && Array.isArray(b) && a.length === b.length;
const countIn = (list, member) => list.filter((other) => other === member).length;
await findingTellsApart(
  {
    faulty: (a, b) => areLists(a, b) && b.every((member) => a.includes(member)),
    sound: (a, b) => areLists(a, b) && b.every((member) => countIn(a, member) === countIn(b, member)),
    passes: [() => [Array.of(1, 2), Array.of(2, 1)]],
    fails: [() => [Array.of(1, 2), Array.of(1, 3)]],
  },
  /^\[blind\] .* repeats a member in place of another/,
  "a member that is matched twice",
);

const { findings } = await auditAssertion({ ...formsOf(noSets), ...cases });
is(
  findings.map(({ rule, severity }) => [rule, severity]),
  [["blind", "serious"]],
  "it is one serious finding",
);
is(noSets(...findings[0].args) && !same(...findings[0].args), true, "whose arguments show the wrong verdict");

await isSound({ ...formsOf(noSets), ...cases, skip: ["blind"] }, "the rule can be turned off");
await isSound({ ...formsOf(Object.is), ...cases }, "identity is no deep comparison");
await isSound(
  { ...formsOf((a, b) => typeof a === typeof b), passes: [[1, 1]], fails: [[1, "1"]] },
  "nor is a comparison of types",
);

function without(value, key, depth = 9) {
  if (depth === 0 || !isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const kept = Object.entries(value).filter(([name]) => name !== key);
  return Object.fromEntries(kept.map(([name, part]) => [name, without(part, key, depth - 1)]));
}
for (const key of ["a", "v", "z"]) {
  await isSound(
    {
      ...formsOf((a, ignored, b) => same(without(a, ignored), without(b, ignored))),
      passes: [[{ [key]: 1, id: 2 }, key, { id: 2 }]],
      fails: [[{ [key]: 1, id: 2 }, key, { id: 3 }]],
    },
    `a comparison that is told to ignore the key ${key}`,
  );
}

doneTesting();
