// The edges of a YAML block: where it starts and ends, and the quick reading of simple pairs.
import { doneTesting, is } from "proofmark";
import { parse } from "yaml";
import { kinds, listen, read, tap } from "./support.js";

const yamlOf = (...lines) =>
  read(`ok|  ---|${lines.map((line) => `  ${line}|`).join("")}  ...`).tests[0].yaml;

const PAIRS = [
  ...["a: 1", "ab_1:   -12.50", "a: 1.", "a: .5", "a: 1.2.3", "a: 1e3", "a: 0x1f", "a: 1 2", "a: 1.a"],
  ...[
    "a: 'b c'",
    "a: ''",
    "a: 'b''c'",
    `a: 'b"c'`,
    "a: 'b' # c",
    'a: "b c"',
    'a: ""',
    'a: "b\\nc"',
    'a: "b\\\\"',
    `a: "b'c"`,
  ],
  ...[
    "a: b c/d.e-f",
    "a: b ",
    "a: b # c",
    "a: true",
    "a: False",
    "a: null",
    "a: true b",
    "a: untrue",
    "a: ~",
    "a: [b]",
  ],
  ...["- a: 1", "a b: 1", "# a: 1", "a:1", "'a': 1", "a: &b c", "a: é"],
];
for (const pair of PAIRS) is(yamlOf(pair), parse(pair), `as the library reads it: ${pair}`);
is(yamlOf("a: 1", "b: c"), { a: 1, b: "c" }, "several pairs");
is(yamlOf("a: 1", "a: [2]"), { a: [2] }, "of a key given twice the last counts");
is(yamlOf("a: !!binary aGk="), { a: "aGk=" }, "tags make nothing but plain data");
is(yamlOf(), null, "an empty block");
for (const bad of [["[a]: 1"], ["a: *b"], ["a: b: c"], ["a", "---", "b"], ['a: "b"c"']])
  is(yamlOf(...bad), undefined, `not valid: ${bad.join(" ")}`);
const circle = yamlOf("&a [*a]");
is(circle[0] === circle, true, "a circle");

const STARTS = {
  "  ---": "yaml0",
  "\t---  \t": "yaml0",
  "---": "unknown0",
  "  --- a": "unknown0",
  "a  ---": "unknown0",
};
for (const [line, kind] of Object.entries(STARTS))
  is(kinds(`ok|${line}`), `test0 ${kind}`, `the start "${line}"`);
is(kinds("    ok|    ---|     ---"), "test1 unknown1 yaml1", "a block is indented further than its result");
is(kinds("ok|# a||  ---"), "test0 comment0 blank0 yaml0", "comments and blank lines may come between");
is(kinds("ok|1..1|  ---"), "test0 plan0 unknown0", "but no other TAP");
is(kinds("ok|  ---|  ...|  ---"), "test0 yaml0 yaml0 unknown0", "and a result has one block");
is(
  kinds("ok|  ---||noise|# a|   ...|  ...  |  a"),
  "test0 yaml0 yaml0 unknown0 comment0 yaml0 yaml0 unknown0",
  "what may come inside",
);
is(kinds("ok|  ---|# Subtest: a|  a"), "test0 yaml0 comment0 unknown0", "a subtest cuts it short");

const blocks = (lines) =>
  listen([tap(lines)], ["yaml"]).events.map(({ line, depth, text, data }) => [line, depth, text, data]);
is(blocks("    ok|      ---|      a: 1|      ..."), [[2, 1, "a: 1\n", { a: 1 }]], "a block's event");
is(blocks("ok|  ---|  a: 1|ok"), [[2, 0, "a: 1\n", undefined]], "one that is cut short has no data");
is(blocks("ok|  ---|  a: 1"), [[2, 0, "a: 1\n", undefined]], "nor has one that the stream ends in");

doneTesting();
