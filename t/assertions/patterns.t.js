import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import {
  allOf,
  anyOf,
  bag,
  bailOut,
  checkTests,
  closeTo,
  cmpBag,
  cmpDeeply,
  doneTesting,
  ignore,
  instanceOf,
  is,
  ok,
  partial,
  re,
  runTests,
  satisfies,
  set,
  subset,
  superset,
  testWrap,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { throwing } from "../support/throwing.js";
import { at, fails, pair, passes, range } from "./verdicts.js";

passes(() => cmpDeeply({ a: undefined }, { a: ignore() }));
fails(() => cmpDeeply({}, { a: ignore() }), at(".a", "does not exist", "ignore()"));
fails(() => cmpDeeply(new Map(), new Map([[1, ignore()]])), at(".get(1)", "does not exist", "ignore()"));
passes(() => cmpDeeply(new Map([["key", 1]]), new Map([[re(/^k/), 1]])));
passes(() => cmpBag([new Map([["key", 1]])], [new Map([[re(/^k/), 1]])]));
fails(() => cmpDeeply(new Map([["key", 1]]), new Map([[re(/^k/), 2]])), /missing\[1] = 2$/);
passes(() => cmpDeeply(new Set([new Set(["a", 1])]), new Set([new Set([1, re(/a/)])])));
passes(() => cmpDeeply(["a"], [createRequire(import.meta.url)("proofmark").re(/a/)]));
refuses(
  () => cmpDeeply([ignore()], [1]),
  "The pattern ignore() is among the values got. Patterns belong in the second argument.",
);

const global = re(/a/g);
passes(() => cmpDeeply(["a", "a", "A"], [global, global, re("/a/i")]));
fails(() => cmpDeeply("b", re(/a/)), pair("'b'", "re(/a/)"));
fails(() => cmpDeeply(1, re(/1/)), pair(1, "re(/1/)"));
fails(() => cmpDeeply("a", /a/), pair("'a'", "/a/"));
refuses(() => re("a"), `The pattern must be a RegExp or a "/pattern/" string, but got 'a'.`);

passes(() => cmpDeeply(runInNewContext("new TypeError()"), instanceOf(Error)));
fails(() => cmpDeeply([], instanceOf(Map)), pair("[]", "instanceOf([Function: Map])"));
refuses(() => instanceOf(undefined), "The class given to instanceOf must be a class, but got undefined.");

passes(() =>
  cmpDeeply([0.1 + 0.2, 1.1, 0.9, 1], [closeTo(0.3), closeTo(1, 0.1), closeTo(1, 0.1), closeTo(1, 0)]),
);
for (const got of [1.2, 0.8, NaN, "1", 1n, null])
  fails(() => cmpDeeply(got, closeTo(1, 0.1)), /expected: closeTo\(1, 0.1\)$/);
fails(() => cmpDeeply(1.000001, closeTo(1)), pair(1.000001, "closeTo(1, 1e-8)"));
refuses(() => closeTo("1"), "The target of closeTo must be a finite number, but got '1'.");
for (const tolerance of [-1, Infinity, NaN])
  refuses(
    () => closeTo(1, tolerance),
    `The tolerance of closeTo must be a finite number of at least 0, but got ${tolerance}.`,
  );

const isEven = (n) => n % 2 === 0;
passes(() => cmpDeeply(2, satisfies(isEven)));
fails(() => cmpDeeply(1, satisfies(isEven)), pair(1, "satisfies(isEven)"));
fails(() => cmpDeeply(1, satisfies(isEven, "even")), pair(1, "satisfies('even')"));
fails(
  () =>
    cmpDeeply(
      1,
      satisfies((n) => n > 1),
    ),
  pair(1, "satisfies((n) => n > 1)"),
);
fails(() => cmpDeeply(0, satisfies(testWrap(ok))), /expected: satisfies/);
fails(
  () => cmpDeeply(1, satisfies(throwing(new Error("no")), "x")),
  /\n {4}The predicate threw Error: no\n {6}at t\/assertions\/patterns.t.js line \d+/,
);
const plusZero = allOf(satisfies((n) => Object.is(n, 0)));
fails(() => cmpDeeply([0, -0], [plusZero, plusZero]), /got\[1] = -0/);
checkTests(
  () =>
    cmpDeeply(
      1,
      satisfies((n) => is(n, 1)),
    ),
  [{ ok: true, depth: 1 }, { ok: true }],
  "a check in a predicate blames its own line",
);
is(
  runTests(() =>
    cmpDeeply(
      [1],
      [
        anyOf(
          satisfies(() => bailOut("x")),
          1,
        ),
      ],
    ),
  ).results,
  [],
  "a bail-out leaves a predicate",
);
refuses(() => satisfies(true), "The predicate given to satisfies must be a function, but got true.");
refuses(
  () => cmpBag([1], [satisfies(() => re(/a/))]),
  "The predicate given to satisfies returned a pattern, which is always truthy.",
);

passes(() => cmpDeeply({ a: 1, b: 2 }, partial({ a: 1 })));
passes(() => cmpDeeply(new URL("a:b"), partial({ protocol: "a:" })));
fails(() => cmpDeeply({}, partial({ a: undefined })), at(".a", "does not exist", "undefined"));
fails(() => cmpDeeply({ a: { b: 1, c: 2 } }, partial({ a: { b: 1 } })), at(".a.c", 2, "does not exist"));
fails(() => cmpDeeply("ab", partial({ length: 2 })), pair("'ab'", "partial({ length: 2 })"));
for (const properties of [{}, [1], new Map([[1, 2]]), null, ignore()])
  refuses(
    () => partial(properties),
    /^The argument of partial must be an object with at least one property, but got/,
  );

passes(() => cmpDeeply([1], anyOf(1, [1])));
fails(() => cmpDeeply(3, anyOf(1, 2)), pair(3, "anyOf(1, 2)"));
fails(() => cmpDeeply(-1, anyOf(...range(9))), pair(-1, "anyOf(0, 1, 2, 3, 4, 5, 6, 7, ...)"));
passes(() => cmpDeeply("ab", allOf(re(/a/), re(/b/))));
fails(() => cmpDeeply("a", allOf(re(/a/), re(/b/))), pair("'a'", "re(/b/)"));
for (const make of [anyOf, allOf, superset])
  refuses(() => make(), `${make.name}() needs at least one value or pattern.`);
const tree = { children: [] };
tree.children = anyOf(null, [tree]);
passes(() => cmpDeeply({ children: [{ children: null }] }, tree));
fails(() => cmpDeeply({ children: 1 }, tree), /expected.children = anyOf\(null, .*\.\.\./);

passes(() => cmpDeeply([2, 1, 2], bag(1, 2, 2)));
passes(() => cmpDeeply(new Set([2, 1]), bag(1, 2)));
passes(() => cmpBag([], []));
passes(() => cmpBag(["ab", "a"], [re(/a/), re(/b/)]));
fails(
  () => cmpBag([1, 1, 2], [1, 2, 2]),
  pair("[ 1, 1, 2 ]", "bag(1, 2, 2)"),
  "    missing: 2",
  "      extra: 1",
);
fails(() => cmpBag([1], []), pair("[ 1 ]", "bag()"), "      extra: 1");
fails(() => cmpBag("a", ["a"]), pair("'a'", "bag('a')"), "    Only an array or a Set can match.");
fails(
  () => cmpDeeply({ list: [{ id: 1 }] }, { list: bag(partial({ id: 2 })) }),
  at(".list", "[ { id: 1 } ]", "bag(partial({ id: 2 }))"),
  "    missing: partial({ id: 2 })",
  "      extra: { id: 1 }",
  "    The first extra item and the first missing one differ at:",
  "       extra.id = 1",
  "     missing.id = 2",
);
refuses(() => cmpBag([1], 1), "The items given to cmpBag must be an array, but got 1.");

passes(() => cmpDeeply([1, 2, 1], set(2, 2, 1)));
fails(() => cmpDeeply([1, 3], set(1, 2)), pair("[ 1, 3 ]", "set(1, 2)"), "    missing: 2", "      extra: 3");
passes(() => cmpDeeply([1, 2], superset(1, 1)));
fails(() => cmpDeeply([1, 3], superset(1, 2)), pair("[ 1, 3 ]", "superset(1, 2)"), "    missing: 2");
passes(() => cmpDeeply([1, 1], subset(1, 2)));
fails(() => cmpDeeply([1, 3], subset(1, 2)), pair("[ 1, 3 ]", "subset(1, 2)"), "      extra: 3");

// Work is counted, not timed: each record is read a few times, not once for every other record.
let reads = 0;
const record = (id) => Object.defineProperty({}, "id", { get: () => (reads++, id), enumerable: true });
passes(() => cmpBag(range(2000, record), range(2000, record).reverse()));
ok(reads < 20_000, "plain items are not tried against each other");

// Any graph of what fits what, against a search of every assignment.
const largest = ([row, ...rest], taken = []) =>
  row
    ? Math.max(
        largest(rest, taken),
        ...row.filter((n) => !taken.includes(n)).map((n) => 1 + largest(rest, [...taken, n])),
      )
    : 0;
const graphs = fc.array(fc.subarray(range(5), { maxLength: 3 }), { minLength: 4, maxLength: 6 });
const agrees = (rows) => {
  const items = rows.map((row) => (row.length === 1 ? row[0] : anyOf("none", ...row)));
  const [asBag, ...asSets] = runTests(() =>
    [bag, set, superset, subset].map((make) => cmpDeeply(range(5), make(...items))),
  ).results;
  const [allFound, allWanted] = [rows.every((row) => row.length > 0), new Set(rows.flat()).size === 5];
  const extra = asBag.diag.match(/^ +extra: /gm)?.length ?? 0;
  return (
    extra === 5 - largest(rows) &&
    asBag.ok === (extra === 0 && rows.length === 5) &&
    String(asSets.map(({ ok }) => ok)) === String([allFound && allWanted, allFound, allWanted])
  );
};
is(
  fc.check(fc.property(graphs, agrees), { seed: 5, numRuns: 1000 }).counterexample,
  null,
  "a bag finds the largest matching",
);

doneTesting();
