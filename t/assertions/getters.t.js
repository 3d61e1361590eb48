// A getter that shows two objects to differ is believed. One that shows nothing must do no harm.
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { doneTesting, is, isDeeply, isnt } from "proofmark";
import { at, fails, passes } from "./verdicts.js";

const state = new WeakMap();
const define = (members, base = "Object") =>
  new Function(
    "state",
    `return class Box extends ${base} { label = "a"; constructor(x) { super(); state.set(this, x); } ${members} }`,
  )(state);

for (const [members, path, base] of [
  ["get x() { return state.get(this); }", ".x"],
  ["get x() { return this.read(); } read() { return state.get(this); }", ".x"],
  ["get x() { return state.get(this) ?? 0; } toJSON() { return this.label; }", ".x"],
  ["get [Symbol.for('x')]() { return state.get(this); }", "[Symbol(x)]"],
  ["toJSON() { return state.get(this); }", ".toJSON()"],
  ["get list() { return [state.get(this)]; }", ".list[0]"],
  ["get data() { return { x: state.get(this) }; }", ".data.x"],
  ["get x() { return state.get(this); }", ".x", "Error"],
  ["get x() { return state.get(this); }", ".x", "Map"],
]) {
  const Box = define(members, base);
  passes(() => is(new Box(1), new Box(1)));
  fails(() => isDeeply(new Box(1), new Box(2)), at(path, 1, 2));
  passes(() => isnt(new Box(1), new Box(2)));
}

class Account {
  #secret;
  constructor(secret) {
    this.#secret = secret;
  }
  get secret() {
    return this.#secret;
  }
  toJSON() {
    return { kind: "account" };
  }
}
passes(() => is(new Account(1), new Account(1)));
fails(() => isDeeply(new Account(1), new Account(2)), at(".secret", 1, 2));

class Closure {
  label = "a";
  constructor(x) {
    Object.defineProperty(this, "x", { get: () => x });
  }
}
fails(() => isDeeply(new Closure(1), new Closure(2)), at(".x", 1, 2));

const unlisted = (x) => Object.defineProperty({ label: "a" }, "x", { get: () => x });
passes(() => is(unlisted(1), unlisted(1)));
passes(() => is(unlisted(1), { label: "a" }));
fails(() => isDeeply(unlisted(1), unlisted(2)), at(".x", 1, 2));
passes(() => isnt(new Intl.NumberFormat("en"), new Intl.NumberFormat("de")));
passes(() => isnt(new WeakRef(Math), new WeakRef(JSON)));

const Tree = define("get children() { return [...state.get(this)]; }");
const chain = (depth, leaf) => new Tree([depth === 0 ? leaf : chain(depth - 1, leaf)]);
passes(() => is(chain(20, 1), chain(20, 1)));
passes(() => isnt(chain(20, 1), chain(20, 2)));

const Picky = define("get first() { if (!state.get(this)) throw new Error('empty'); return 1; }");
passes(() => is(new Picky(0), new Picky(0)));
fails(() => isDeeply(new Picky(0), new Picky(1)), at(".first", "threw Error: empty", 1));

for (const members of [
  "get id() { return state.get(this) + Math.random(); }",
  "get stamp() { return [state.get(this), { at: process.hrtime.bigint() }]; }",
  "get handler() { return () => this; }",
  "get ready() { return Promise.reject(this); }",
  "get items() { return [this].values(); }",
  "get left() { return new Box(state.get(this) + 1); } get right() { return new Box(state.get(this) * 2); }",
  "get self() { return this; }",
  "get cached() { return (this.cache ??= [state.get(this)]); }",
  "memo = { all: new Map() }; get cached() { return this.memo.all.set(1, state.get(this)).size; }",
]) {
  const Box = define(members);
  const box = new Box(1);
  is([box, box], [new Box(1), new Box(1)], `equal, and left so: ${members}`);
}
passes(() => is(Buffer.from("a"), Buffer.from("a")));

for (const [library, window] of Object.entries({
  jsdom: new JSDOM().window,
  "happy-dom": new Window(),
  Node: globalThis,
})) {
  const event = (type, detail) => new window.CustomEvent(type, { detail });
  isnt(event("a", 1), event("b", 1), `${library}: events of two types`);
  fails(() => is(event("a", { id: 1 }), event("a", { id: 2 })), /detail|timeStamp/i);
  if (!window.document) continue;
  const item = (text) => Object.assign(window.document.createElement("li"), { textContent: text });
  isnt(item("a"), item("b"), `${library}: elements that differ`);
  fails(() => is(item("a"), item("b")), /./);
}

doneTesting();
