// Each export describes one assertion. It gives a function from the alias of a release to `{ assert, negated }`.
import { loadAnew, require } from "./load.js";

/** A matcher of Jest's own. `wrap` turns each argument into what the matcher is given. */
export function jestExpect(name, wrap = (_expect, value) => value) {
  return (alias) => {
    const loaded = loadAnew(alias);
    const expect = loaded.expect ?? loaded;
    const wrapped = (args) => args.map((arg) => wrap(expect, arg));
    return {
      assert: (value, ...args) => expect(value)[name](...wrapped(args)),
      negated: (value, ...args) => expect(value).not[name](...wrapped(args)),
    };
  };
}

/** A matcher that `file` of the package adds to the global `expect`. */
export function jestPlugin(name, file) {
  return (alias) => {
    const forms = jestExpect(name)("expect");
    globalThis.expect = require("expect").expect;
    loadAnew(alias, typeof file === "function" ? file(alias) : file);
    return forms;
  };
}

export const jestDom = (name) => jestPlugin(name, "/extend-expect");

// From release 6, the main file is the only one that adds the matchers.
export const jestDom6 = (name) => jestPlugin(name, "");

// From release 1, the main file only exports the matchers.
export const jestExtended = (name) =>
  jestPlugin(name, (alias) => (/-0\.\d+\.\d+$/.test(alias) ? "" : "/all"));

/** An assertion of chai's own. `finish` gets `expect(value).to`, and the other arguments. */
export function chai(finish) {
  return (alias) => chainForms(require(alias).expect, finish);
}

export function chaiPlugin(finish) {
  return (alias) => {
    const loaded = require(alias);
    return chainForms(loadAnew("chai").use(loaded.default ?? loaded).expect, finish);
  };
}

/** chai-dom reads the global `window`, which is there only during a call, as other libraries look for it too. */
export function chaiDom(finish) {
  return chaiPlugin((...args) => {
    globalThis.window = globalThis.document.defaultView;
    try {
      finish(...args);
    } finally {
      delete globalThis.window;
    }
  });
}

export const hapiCode = chai;

export function expectJs(finish) {
  return (alias) => chainForms(require(alias), finish);
}

// The main file would add `must` to every object.
export function must(finish) {
  return (alias) => chainForms(require(`${alias}/must.js`), finish);
}

export function should(name) {
  return (alias) => {
    const wrap = require(alias);
    return {
      assert: (value, ...args) => void wrap(value)[name](...args),
      negated: (value, ...args) => void wrap(value).not[name](...args),
    };
  };
}

export function referee(name) {
  return (alias) => {
    const { assert, refute } = require(alias);
    return {
      assert: (...args) => void assert[name](...args),
      negated: (...args) => void refute[name](...args),
    };
  };
}

/** `phrase` names the assertion, and `negatedPhrase` its negated form where there is one. */
export function unexpected(phrase, negatedPhrase) {
  return (alias) => {
    // Each release takes over the scheduler of this library, so none may share a copy with another.
    loadAnew("unexpected-bluebird");
    const expect = require(alias);
    // A rejection that the library leaves unhandled would end the whole measurement.
    require(`${alias}/build/lib/workQueue.js`).onUnhandledRejection = () => {};
    const assert = (value, ...args) => void expect(value, phrase, ...args);
    if (!negatedPhrase) return { assert };
    return { assert, negated: (value, ...args) => void expect(value, negatedPhrase, ...args) };
  };
}

export function uvu(name) {
  return (alias) => {
    const assertions = require(`${alias}/assert`);
    return { assert: assertions[name], negated: assertions.not[name] };
  };
}

/** For an assertion whose negated form takes other arguments. */
export function withoutNegation(forms) {
  return (alias) => ({ assert: forms(alias).assert });
}

function chainForms(expect, finish) {
  return {
    assert: (value, ...args) => void finish(expect(value).to, ...args),
    negated: (value, ...args) => void finish(expect(value).to.not, ...args),
  };
}
