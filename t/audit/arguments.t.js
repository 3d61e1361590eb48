import assert from "node:assert";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { auditAssertion, doneTesting, is, ok } from "proofmark";
import sinon from "sinon";
import { finds, isSound } from "./fixtures/finds.js";

class Account {
  #balance;
  constructor(balance) {
    this.#balance = balance;
  }
  get balance() {
    return this.#balance;
  }
}

await isSound(
  {
    assert: (account) => account instanceof Account && account.balance > 0,
    passes: [[new Account(1)]],
    fails: [[new Account(0)]],
  },
  "an instance with private fields",
);
const shared = { a: [1] };
await isSound(
  {
    assert: assert.strictEqual,
    negated: assert.notStrictEqual,
    passes: [[shared, shared]],
    fails: [[shared, { a: [1] }]],
  },
  "two arguments that are one object",
);
const isShared = (value) => value === shared;
await isSound(
  { assert: isShared, negated: (value) => !isShared(value), passes: [[shared]], fails: [[{ a: [1] }]] },
  "an object that is known by identity",
);
await finds(
  { assert: (value) => value === 1 || isShared(value), passes: [[1]], fails: [[shared]] },
  [["verdict", /should fail/]],
  "which no copy may hide",
);
const spy = sinon.spy();
spy(shared);
await isSound(
  {
    assert: (value, called) => called.firstCall.args[0] === value,
    passes: [[shared, spy]],
    fails: [[{}, spy]],
  },
  "a spy that remembers an argument",
);
await isSound(
  {
    assert: async (stream) => stream instanceof Readable && (await text(stream)) === "a",
    passes: [() => [Readable.from("a")]],
    fails: [{ args: async () => [Readable.from("b")] }],
  },
  "streams from functions, one of them asynchronous",
);

const { proxy, revoke } = Proxy.revocable({}, {});
revoke();
const touchy = {
  get boom() {
    throw new Error("do not read");
  },
  other: 1,
};
let deep = {};
for (let left = 20_000; left > 0; left--) deep = { deep };
for (const [name, value] of Object.entries({
  "a revoked proxy": proxy,
  "a getter that throws": touchy,
  "a module": await import("node:os"),
  "the global object": globalThis,
  "a WeakMap": new WeakMap(),
  "an arguments object": (function () {
    return arguments;
  })(1),
  "a class of the user's named Map": new (class Map {})(),
}))
  await isSound({ assert: (_, verdict) => verdict, passes: [[value, true]], fails: [[1, false]] }, name);
await isSound(
  { assert: (value) => value !== 1, passes: [[deep]], fails: [[1]], skip: ["crash"] },
  "a very deep object",
);

/** The arguments of the audit's first call. */
async function firstGiven(args) {
  const given = [];
  await auditAssertion({
    assert: (...got) => given.push(got) > 0,
    passes: [args],
    fails: [args],
    skip: ["crash"],
  });
  return given[0];
}

const cycle = {
  list: Object.assign(new Array(2), { extra: 1 }),
  [Symbol.iterator]: 1,
  frozen: Object.freeze([1]),
};
cycle.self = new Map([[cycle, new Set([cycle])]]);
const [copy, pattern] = await firstGiven([cycle, Object.assign(/a/gy, { lastIndex: 2 })]);
ok(copy !== cycle && copy.self.get(copy).has(copy), "the first call gets a copy, with its cycles");
is([copy, Object.isFrozen(copy.frozen)], [cycle, true], "its holes, symbols and frozen parts");
is([String(pattern), pattern.lastIndex], ["/a/gy", 2], "and a RegExp's state");

const anything = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
});
const samples = fc
  .sample(anything, { seed: 1, numRuns: 200 })
  .filter((value) => isDeepStrictEqual(value, structuredClone(value)));
is(await firstGiven(samples), samples, "any data is copied faithfully");

function wreck(value) {
  if (Object(value) !== value) return;
  for (const key of Object.keys(value)) {
    wreck(value[key]);
    Reflect.deleteProperty(value, key);
  }
  value.clear?.();
  value.fill?.(1);
  value.setTime?.(1);
}
const pristine = structuredClone(samples);
await auditAssertion({ assert: (...args) => args.forEach(wreck), passes: [samples], fails: [() => samples] });
is(samples, pristine, "and survives an assertion that wrecks it, even when a function hands it out");

doneTesting();
