import assert from "node:assert";
import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { auditAssertion, doneTesting, is, ok } from "proofmark";
import { z } from "zod";
import { finds, findsExactly, isSound } from "./fixtures/finds.js";

/** An assertion that does `act` to its first argument, and returns its second. */
const doing = (act, value) => ({
  assert: (subject, verdict) => (verdict && act(subject), verdict),
  passes: [[value, true]],
  fails: [[value, false]],
  skip: ["crash"],
});

class Basket {
  items = [2, 1];
  #reads = 0;
  get size() {
    this._cached = ++this.#reads;
    return this.items.length;
  }
}

await findsExactly(
  doing((list) => list.sort(), [2, 1]),
  "mutation",
  [
    "It changed an argument: args[0] went from [ 2, 1 ] to [ 1, 2 ].",
    "call: assert([ 2, 1 ], true)  // passes[0]",
    "mend: Work on a copy, as [...list].sort() does.",
  ],
  "a sort in place",
);
await finds(
  doing((pattern) => pattern.test("a"), /a/g),
  [["mutation", /mend: Use text\.search\(regexp\)/]],
  "a RegExp has its own advice",
);

for (const [make, act, change] of [
  [() => ({ a: { b: 1 } }), (o) => (o.a.b = 2), "args[0].a.b went from 1 to 2"],
  [() => ({ a: 1, b: 2 }), (o) => delete o.a, "args[0].a went from 1 to nothing"],
  [() => ({}), (o) => (o["x y"] = undefined), "args[0]['x y'] went from nothing to undefined"],
  [() => [[1]], (o) => o[0].push(2), "args[0][0] went from [ 1 ] to [ 1, 2 ]"],
  [() => [1], (o) => (o.length = 3), "args[0] went from [ 1 ] to [ 1, <2 empty items> ]"],
  [() => new Set([1, 2]), (o) => o.delete(1), "args[0] went from Set(2) { 1, 2 } to Set(1) { 2 }"],
  [() => new Map([[1, 2]]), (o) => o.set(1, 3), "args[0] went from Map(1) { 1 => 2 } to Map(1) { 1 => 3 }"],
  [() => new Set([[1]]), (o) => [...o][0].pop(), "a member of args[0] went from [ 1 ] to []"],
  [
    () => new Date(0),
    (o) => o.setTime(1),
    "args[0] went from 1970-01-01T00:00:00.000Z to 1970-01-01T00:00:00.001Z",
  ],
  [() => Buffer.from([2, 1]), (o) => o.sort(), "args[0] went from <Buffer 02 01> to <Buffer 01 02>"],
  [() => new Basket(), (o) => o.items.sort(), "args[0].items went from [ 2, 1 ] to [ 1, 2 ]"],
  [() => ({ a: 1 }), Object.freeze, "args[0] was frozen or sealed"],
]) {
  const value = make();
  const { findings } = await auditAssertion(doing(act, value));
  is(
    findings.map(({ message }) => message.split("\n")[0]),
    [`It changed an argument: ${change}.`],
    change,
  );
  is([inspect(value), Object.isFrozen(value)], [inspect(make()), false], "the user's own is as it was");
}

const onFailure = (list, size) => list.length === size || (list.reverse(), false);
const { findings } = await auditAssertion({
  assert: onFailure,
  passes: [[[1, 2], 2]],
  fails: [[[1, 2], 3]],
  skip: ["crash"],
});
is(
  findings.map(({ rule, args }) => [rule, args]),
  [["mutation", [[1, 2], 3]]],
  "a change on failure, with the arguments as given",
);

const drains = (list) => list.pop() === 1;
await finds(
  {
    assert: drains,
    negated: (list) => !drains(list),
    passes: [[[1]]],
    fails: [() => [[2]]],
    skip: ["crash"],
  },
  [["mutation", /also: negated\(\[ 1 \]\)[^]*also: assert\(\[ 2 \]\)/]],
  "no later call sees the change",
);
const ascending = (a, b) => a - b;
await finds(
  {
    assert: (list, compare) => list[0] === list.sort(compare)[0],
    passes: [[[1, 2], ascending]],
    fails: [[[2, 1], ascending]],
    skip: ["crash"],
  },
  [["mutation", /args\[0\] went/]],
  "a comparator is no excuse",
);
await finds(
  { assert: async (list) => drains(await list), passes: [() => [[1]]], fails: [[[2]]], skip: ["crash"] },
  [["mutation", /passes\[0\]\nalso: .*fails\[0\]/]],
  "a change after an await",
);
const known = [2, 1];
await finds(
  doing((list) => list === known && list.sort(), known),
  [["mutation", /args\[0\] went/]],
  "a change to the user's own object alone",
);
is(known, [2, 1], "is undone");

await isSound(
  doing((basket) => basket.size, new Basket()),
  "an instance may keep a cache",
);
class Day {
  week = null;
  get weekday() {
    return (this.week ??= { day: 1 }).day;
  }
}
await isSound(
  doing((day) => day.weekday, new Day()),
  "also in a public field that it left empty",
);
await isSound(
  doing((schema) => schema.safeParse(1), z.number()),
  "or in one that hides its own getter",
);
class Queue {
  label;
  _items = [1, 2, 3];
  get size() {
    return (this.cachedSize ??= this._items.length);
  }
  get next() {
    return this._items.shift();
  }
  save() {}
}
const queue = new Queue();
await isSound(
  doing((subject) => subject.size, queue),
  "or in one that a getter assigns",
);
is(queue._items, [1, 2, 3], "which is learnt without running another");
for (const key of ["label", "save"]) {
  await finds(
    doing((subject) => (subject[key] = 1), queue),
    [["mutation", new RegExp(`${key} went from`)]],
    `its ${key} is no cache`,
  );
}
await finds(
  doing((day) => (day.checked = true), new Day()),
  [["mutation", /checked went from nothing to true/]],
  "but a field that the assertion adds is a change",
);
await isSound(
  doing((emitter) => (emitter.seen = emitter.on("x", () => {})), new EventEmitter()),
  "an emitter changes through use",
);
await isSound(
  doing((o) => Object.defineProperty(o, Symbol(), { value: 1 }), {}),
  "a hidden mark is no change",
);
await isSound(
  doing((list) => list.sort(), [NaN]),
  "nor is a sort that moves nothing",
);
const lazy = () => ({
  get size() {
    return Object.defineProperty(this, "size", { value: 1 }).size;
  },
});
await isSound(
  doing((o) => o.size, lazy()),
  "nor is a getter that keeps its value",
);

const counting = (step) => () => {
  const counter = { count: 0 };
  return [counter, () => (counter.count += step)];
};
await isSound(
  { assert: (counter, act) => (act(), counter?.count === 1), passes: [counting(1)], fails: [counting(2)] },
  "a change made by the user's action",
);
await isSound(
  {
    assert: (act, list) => (act(list), list.length === 0),
    passes: [[(list) => list.pop(), [1]]],
    fails: [[(list) => list, [1]]],
    skip: ["crash"],
  },
  "or by the function under test",
);

async function becomesReady(state) {
  for (let tries = 5; tries > 0 && state?.ready !== true; tries--) await sleep(4);
  assert.ok(state?.ready === true, "never ready");
}
const soon = () => {
  const state = { ready: false };
  setTimeout(() => (state.ready = true), 2);
  return [state];
};
await isSound(
  { assert: becomesReady, passes: [soon], fails: [[{ ready: false }]] },
  "or by what a polling assertion waits for",
);

const live = { ready: false };
const watches = async (state) => (await sleep(1), state === live && (live.ready = true));
await isSound(
  { assert: watches, passes: [[live]], fails: [[{}]] },
  "the user's own object may change while a call waits",
);
ok(live.ready, "and that change stays");

const job = new (class Job {
  ready = false;
})();
setTimeout(() => (job.ready = true), 2);
await isSound(
  { assert: becomesReady, passes: [[job]], fails: [[{}]] },
  "so may an instance, in the first call",
);
ok(job.ready, "and that change stays too");

const basket = new Basket();
const empties = async (subject) => (await subject)?.items?.splice(0).length === 2;
await finds(
  { assert: empties, passes: [[basket]], fails: [[{}]] },
  [["mutation", /items went/]],
  "but not in every call",
);
is(basket.items, [2, 1], "that change is undone");

const startsWithOne = (sorted) => ({
  assert: (list) => Array.isArray(list) && list.every((n) => typeof n === "number") && sorted(list)[0] === 1,
  passes: [[[1, 2]]],
  fails: [[[3, 4]]],
});
await finds(
  startsWithOne((list) => list.sort()),
  [["mutation", /went from \[ NaN, 2 \] to \[ 2, NaN \]/]],
  "a sort in place, when the cases are in order",
);
await isSound(
  startsWithOne((list) => list.toSorted()),
  "but not a sort of a copy",
);

doneTesting();
