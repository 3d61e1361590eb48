import { doneTesting } from "proofmark";
import sinon from "sinon";
import { finds, findsExactly, isSound } from "./fixtures/finds.js";

const REPEAT = [["repeat", /^It passed, and then failed/]];
const sharing = (read) => {
  const pattern = /proof/g;
  return (value) => ({ pass: pattern.test(read(value)), message: () => "no proof" });
};
const skip = ["crash"];

await findsExactly(
  { assert: sharing(String), passes: [["proof"]], fails: [["mark"]], skip },
  "repeat",
  [
    "It passed, and then failed when called again in the same way.",
    "  no proof",
    "call: assert('proof')  // passes[0]",
    "mend: Keep no state between calls. A shared RegExp with the g or y flag is the usual cause.",
  ],
  "a shared global RegExp",
);
await finds(
  { assert: sharing(String), passes: [[["proof"]]], fails: [[["mark"]]], skip },
  REPEAT,
  "with an array",
);
await finds(
  { assert: sharing(String), passes: [() => ["proof"]], fails: [["mark"]], skip },
  REPEAT,
  "with a function as the case",
);
await finds(
  { assert: sharing(String), passes: [[new URL("file:///proof")]], fails: [["mark"]], skip },
  REPEAT,
  "with an instance",
);
await isSound(
  { assert: sharing(String), passes: [["proof"]], fails: [["mark"]], skip: ["crash", "repeat"] },
  "the rule can be turned off",
);

const once = (seen, keyOf) => (list) =>
  list.length === 1 && !seen.has(keyOf(list)) && Boolean(seen.add(keyOf(list)));
const lists = { passes: [[[1]]], fails: [[[]]], skip };
await finds({ assert: once(new Set(), String), ...lists }, REPEAT, "a memory of values");
await finds({ assert: once(new WeakSet(), (list) => list), ...lists }, REPEAT, "a memory of objects");

const yields = (iterator) => !iterator.next().done;
const both = { assert: yields, negated: (iterator) => !yields(iterator), skip };
await isSound(
  { ...both, passes: [() => [[1].values()]], fails: [() => [[].values()]] },
  "an iterator from a function",
);
await isSound(
  { ...both, passes: [[[1].values()]], fails: [[[].values()]] },
  "one in a list is judged by its first call",
);
await finds(
  { ...both, passes: [[[].values()]], fails: [[[].values()]] },
  [["verdict", /should pass/]],
  "which can be wrong",
);
await isSound(
  {
    assert: (spy, times) => (spy(), spy.callCount === times),
    passes: [[sinon.spy(), 1]],
    fails: [[sinon.spy(), 0]],
    skip,
  },
  "a spy in a list",
);

for (const wrap of [(text) => text, (text) => [text]]) {
  const digit = /\d/g;
  await finds(
    {
      assert: (got) => digit.test(String(got)),
      passes: [[wrap("2024-01-01")]],
      fails: [[wrap("none")]],
      skip: ["crash"],
    },
    [["repeat", /passes\[0\]/]],
    "a shared RegExp that matches many times before it runs out",
  );
}

doneTesting();
