// Objects that hold more than their properties show.
import { createSecretKey } from "node:crypto";
import { transformSync } from "esbuild";
import { doneTesting, is, isDeeply, isnt, like, runTests } from "proofmark";
import { at, fails, pair, passes } from "./verdicts.js";

class Registry extends FinalizationRegistry {
  label = "a";
  toJSON() {
    return this.label;
  }
}
const sealed = {
  Promise: () => Object.assign(Promise.resolve(), { a: 1 }),
  WeakMap: () => new WeakMap(),
  WeakSet: () => new WeakSet(),
  WeakRef: () => new WeakRef(globalThis),
  Generator: () => (function* () {})(),
  "Array Iterator": () => [].values(),
  "Intl.Collator": () => new Intl.Collator(),
  Blob: () => new Blob(["a"]),
  Response: () => new Response("a"),
  Map: () => new Proxy(new Map(), {}),
  "Intl.Locale": () => Object.assign(new Intl.Locale("en"), { a: 1 }),
  FinalizationRegistry: () => new Registry(() => {}),
};
for (const [tag, make] of Object.entries(sealed)) {
  const value = make();
  const [same, other, unlike] = runTests(() => [
    is([value], [value]),
    is(value, make()),
    isnt(value, make()),
  ]).results;
  is(
    [same.ok, other.ok, unlike.ok],
    [true, false, false],
    `a ${tag} equals only itself, and may equal another`,
  );
  like(other.diag, new RegExp(`\n    What this ${tag} holds cannot be read, so it equals only itself\\.$`));
}
passes(() => isnt(new Blob(["a"]), new Blob(["ab"])));
passes(() => isnt(new Intl.Locale("en"), new Intl.Locale("fr")));
passes(() => isnt({ blob: new Blob(["a"]), id: 1 }, { blob: new Blob(["a"]), id: 2 }));
passes(() => isnt(new Set([[new WeakMap(), 1]]), new Set([[new WeakMap(), 2]])));
fails(
  () => isnt({ blob: new Blob(["a"]) }, { blob: new Blob(["a"]) }),
  /^ {4}Whether they differ is not known/,
);
fails(
  () => isnt(new Set([new Blob(["a"]), 1]), new Set([1, new Blob(["a"])])),
  /^ {4}Whether they differ is not known/,
);

const hmac = (text) =>
  crypto.subtle.importKey("raw", Buffer.from(text), { name: "HMAC", hash: "SHA-256" }, true, ["sign"]);
for (const make of [createSecretKey, hmac]) {
  const [key, twin, other] = await Promise.all(["a", "a", "b"].map((text) => make(text)));
  passes(() => is(key, twin));
  fails(() => isnt(key, twin), /anything else$/);
  fails(() => is(key, other), /They hold different keys\.$/);
  passes(() => isnt(key, other));
}
fails(() => is(Promise.resolve(), 1), pair("[Promise]", 1));

const define = (body) => new Function(`return class Box { #x; constructor(x) { this.#x = x; } ${body} }`)();
const shown = {
  "get x() { return this.#x + 0; }": ".x",
  "get value() { return this.#x; }": ".value",
  "toJSON() { return this.#x; } get negated() { return new Box(-this.#x); }": ".toJSON()",
  "valueOf() { return this.#x; }": ".valueOf()",
  "toString() { return this.#x; }": ".toString()",
  "*[Symbol.iterator]() { yield this.#x; }": "[Symbol.iterator]()[0]",
  "get [Symbol.toStringTag]() { return 'Box'; } toJSON() { return this.#x; }": ".toJSON()",
};
for (const [body, path] of Object.entries(shown)) {
  const Box = define(body);
  passes(() => is(new Box(1), new Box(1)));
  fails(() => is(new Box(1), new Box(2)), at(path, 1, 2));
}

const secret = (field) =>
  `    They may differ in ${field}, which cannot be read.\n` +
  "    Compare what they show, or give the class a getter or toJSON().";
const Closed = define("");
fails(() => is(new Closed(1), new Closed(2)), pair("Box {}", "Box {}"), secret("#x"));
fails(() => isnt(new Closed(1), new Closed(1)), /^ {4}Whether they differ is not known/);
class Child extends Closed {
  name = "a";
}
fails(() => is(new Child(1), new Child(2)), /may differ in #x,/);
const Stack = define("get size() { return this.#x.length; }");
fails(() => is(new Stack([1]), new Stack([2])), /may differ in #x,/);
passes(() => isnt(new Stack([1]), new Stack([])));
const Cursor = define("next() { throw new Error('used'); } [Symbol.iterator]() { return this; }");
fails(() => is(new Cursor(1), new Cursor(1)), /may differ in #x,/);
const Endless = define("*[Symbol.iterator]() { for (;;) yield 1; }");
fails(() => is(new Endless(), new Endless()), /Reading them threw RangeError: more than 1000000 items$/);
class Tagged extends Map {
  #a = 1;
  #b = 2;
  sum = () => this.#a + this.#b;
}
fails(() => is(...[new Tagged(), new Tagged()].map((map) => (delete map.sum, map))), /may differ in #a, #b,/);

const compile = (options) =>
  new Function(`${transformSync(`var Box = ${Closed}`, options).code}; return Box`)();
const [Old, Minified] = [compile({ target: "es2020" }), compile({ minifyWhitespace: true })];
fails(() => is(new Old(1), new Old(2)), /may differ in private fields,/);
fails(() => is(new Minified(1), new Minified(2)), /may differ in #x,/);

const state = new WeakMap();
class Kept {
  constructor(x) {
    state.set(this, x);
  }
  get x() {
    return state.get(this);
  }
}
passes(() => is(new Kept(1), new Kept(1)));
fails(() => isDeeply(new Kept(1), new Kept(2)), at(".x", 1, 2));

class Unlisted {
  constructor(value) {
    Object.defineProperty(this, "x", { value });
  }
}
passes(() => is(new Unlisted(1), new Unlisted(1)));
fails(() => isDeeply(new Unlisted(1), new Unlisted(2)), at(".x", 1, 2));

class Open {
  static #count = 0;
  x = 1;
  #next() {
    return Open.#count++;
  }
  get fresh() {
    return this.#next();
  }
  get [Symbol.toStringTag]() {
    return "Open";
  }
}
class Empty {}
passes(() => is(new Open(), new Open()));
passes(() => is(new Empty(), new Empty()));
fails(
  () => is(new Empty(), {}),
  pair("Empty {}", "{}"),
  "    Their classes differ: got Empty, expected Object.",
);
fails(() => is({}, Object.create(null)), /Their classes differ: got Object, expected \(none\)\.$/);
fails(
  () => is(new Closed(), new (define(""))()),
  pair("Box {}", "Box {}"),
  "    Their classes differ, though both go by the name Box.",
);
fails(() => is(Object.create(Date.prototype), new Date(0)), /Their classes differ/);

doneTesting();
