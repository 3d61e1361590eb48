// One case that passes and one that fails for each matcher of jest-extended, run through Jest's own `expect`.
import { expect } from "expect";
import matchers from "jest-extended";
import { fn } from "jest-mock";

expect.extend(matchers);

const [early, noon, late] = ["06", "12", "18"].map((hour) => new Date(`2024-01-01T${hour}:00:00Z`));
const isEven = (n) => n % 2 === 0;
const thrower = () => {
  throw new TypeError("broken");
};

// Whatever holds state comes from a function, so that each call of the matcher gets its own.
const called = (...calls) => {
  const mock = fn();
  for (const args of calls) mock(...args);
  return mock;
};
const inOrder = () => [called([]), called([])];
const counter =
  (step, ...rest) =>
  () => {
    let count = 0;
    return [() => (count += step), () => count, ...rest];
  };

// prettier-ignore
const cases = {
  toBeAfter: [[late, noon], [early, noon]],
  toBeAfterOrEqualTo: [[noon, noon], [early, noon]],
  toBeArray: [[[1]], ["a"]],
  toBeArrayOfSize: [[[1], 1], [[1], 2]],
  toBeBefore: [[early, noon], [late, noon]],
  toBeBeforeOrEqualTo: [[noon, noon], [late, noon]],
  toBeBetween: [[noon, early, late], [early, noon, late]],
  toBeBigInt: [[2n], [2]],
  toBeBoolean: [[false], ["false"]],
  toBeDate: [[noon], ["noon"]],
  toBeDateString: [["2024-01-01"], ["soon"]],
  toBeEmpty: [[[]], [[1]]],
  toBeEmptyObject: [[{}], [{ a: 1 }]],
  toBeEven: [[2], [3]],
  toBeExtensible: [[{ a: 1 }], [Object.freeze({ a: 1 })]],
  toBeFalse: [[false], [0]],
  toBeFinite: [[1], [Infinity]],
  toBeFrozen: [[Object.freeze({ a: 1 })], [{ a: 1 }]],
  toBeFunction: [[isEven], [1]],
  toBeHexadecimal: [["#abc123"], ["#ggg"]],
  toBeInRange: [[[4, 5], 4, 6], [[4, 9], 4, 6]],
  toBeInteger: [[1], [1.5]],
  toBeNaN: [[NaN], [1]],
  toBeNegative: [[-1], [1]],
  toBeNil: [[null], [1]],
  toBeNumber: [[1], ["1"]],
  toBeObject: [[{ a: 1 }], [1]],
  toBeOdd: [[3], [2]],
  toBeOneOf: [[1, [1, 2]], [3, [1, 2]]],
  toBePositive: [[1], [-1]],
  toBeSealed: [[Object.seal({ a: 1 })], [{ a: 1 }]],
  toBeString: [["a"], [1]],
  toBeSymbol: [[Symbol.iterator], [1]],
  toBeTrue: [[true], [1]],
  toBeValidDate: [[noon], [new Date(NaN)]],
  toBeWithin: [[2, 1, 3], [5, 1, 3]],
  toChange: [counter(1), counter(0)],
  toChangeBy: [counter(2, 2), counter(1, 2)],
  toChangeTo: [counter(2, 2), counter(1, 2)],
  toContainAllEntries: [[{ a: 1 }, [["a", 1]]], [{ a: 1, b: 2 }, [["a", 1]]]],
  toContainAllKeys: [[{ a: 1 }, ["a"]], [{ b: 1 }, ["a"]]],
  toContainAllValues: [[{ a: 1 }, [1]], [{ a: 2 }, [1]]],
  toContainAnyEntries: [[{ a: 1 }, [["a", 1], ["b", 2]]], [{ a: 2 }, [["a", 1]]]],
  toContainAnyKeys: [[{ a: 1 }, ["a", "b"]], [{ c: 1 }, ["a", "b"]]],
  toContainAnyValues: [[{ a: 1 }, [1, 2]], [{ a: 3 }, [1, 2]]],
  toContainEntries: [[{ a: 1, b: 2 }, [["a", 1]]], [{ a: 2 }, [["a", 1]]]],
  toContainEntry: [[{ a: 1 }, ["a", 1]], [{ a: 2 }, ["a", 1]]],
  toContainKey: [[{ a: 1 }, "a"], [{ b: 1 }, "a"]],
  toContainKeys: [[{ a: 1, b: 2 }, ["a"]], [{ b: 1 }, ["a"]]],
  toContainValue: [[{ a: 1 }, 1], [{ a: 2 }, 1]],
  toContainValues: [[{ a: 1, b: 2 }, [1]], [{ a: 2 }, [1]]],
  toEndWith: [["proof", "oof"], ["mark", "oof"]],
  toEqualCaseInsensitive: [["Proof", "PROOF"], ["mark", "PROOF"]],
  toEqualIgnoringWhitespace: [["x y", "xy"], ["x z", "xy"]],
  toHaveBeenCalledAfter: [() => inOrder().reverse(), inOrder],
  toHaveBeenCalledBefore: [inOrder, () => inOrder().reverse()],
  toHaveBeenCalledExactlyOnceWith: [() => [called([1]), 1], () => [called([2]), 1]],
  toHaveBeenCalledOnce: [() => [called([])], () => [called([], [])]],
  toInclude: [["proof", "roo"], ["mark", "roo"]],
  toIncludeAllMembers: [[[1, 2, 3], [2, 1]], [[1, 3], [2, 1]]],
  toIncludeAllPartialMembers: [[[{ a: 1, b: 2 }], [{ a: 1 }]], [[{ a: 2 }], [{ a: 1 }]]],
  toIncludeAnyMembers: [[[1, 3], [2, 1]], [[3], [2, 1]]],
  toIncludeMultiple: [["proofmark", ["proof", "mark"]], ["proof", ["proof", "mark"]]],
  toIncludeRepeated: [["hohoho", "ho", 3], ["ho", "ho", 3]],
  toIncludeSameMembers: [[[2, 1], [1, 2]], [[3, 1], [1, 2]]],
  toIncludeSamePartialMembers: [[[{ a: 1, b: 2 }], [{ a: 1 }]], [[{ a: 2 }], [{ a: 1 }]]],
  toPartiallyContain: [[[{ a: 1, b: 2 }], { a: 1 }], [[{ a: 2 }], { a: 1 }]],
  toReject: [() => [Promise.reject(new Error("broken"))], () => [Promise.resolve(1)]],
  toResolve: [() => [Promise.resolve(1)], () => [Promise.reject(new Error("broken"))]],
  toSatisfy: [[2, isEven], [3, isEven]],
  toSatisfyAll: [[[2, 4], isEven], [[2, 3], isEven]],
  toSatisfyAny: [[[1, 2], isEven], [[1, 3], isEven]],
  toStartWith: [["proof", "pro"], ["mark", "pro"]],
  toThrowWithMessage: [[thrower, TypeError, /broken/], [thrower, RangeError, "whole"]],
};

const specOf = (name, [passing, failing]) => ({
  assert: (received, ...rest) => expect(received)[name](...rest),
  negated: (received, ...rest) => expect(received).not[name](...rest),
  passes: [passing],
  fails: [failing],
});

// `pass` and `fail` have one verdict each, so their other case goes through `.not`.
const constant = (name, verdict) => ({
  assert: (received, inverted) => (inverted ? expect(received).not : expect(received))[name](),
  passes: [[1, !verdict]],
  fails: [[1, verdict]],
});

export default {
  fail: constant("fail", false),
  pass: constant("pass", true),
  ...Object.fromEntries(Object.entries(cases).map(([name, pair]) => [name, specOf(name, pair)])),
};
