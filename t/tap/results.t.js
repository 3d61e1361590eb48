import { doneTesting, is } from "proofmark";
import { kinds, read } from "./support.js";

// line, then what differs from a passing, unnamed result number 1
const RESULTS = [
  ["ok"],
  ["ok 1"],
  ["ok 1 "],
  ["ok 1 -"],
  ["not ok", { ok: false, actualOk: false }],
  ["not ok: why", { ok: false, actualOk: false, name: ": why" }],
  ["ok 907 - name", { number: 907, name: "name" }],
  ["ok 007 name", { number: 7, name: "name" }],
  ["ok 12345678901 name", { number: 12345678901, name: "name" }],
  ["ok\t2\t-\tname", { number: 2, name: "name" }],
  ["ok 1 -   name  ", { name: "name" }],
  ["ok 1 - name\u00a0", { name: "name" }],
  ["ok 1 - - name", { name: "- name" }],
  ["ok 1 -1 is negative", { name: "-1 is negative" }],
  ["ok - 5", { name: "5" }],
  ["ok 3rd try", { name: "3rd try" }],
  ["ok 1 - a\u2028b", { name: "a\u2028b" }],
  ["ok 1 - said ok 2 then", { name: "said ok 2 then" }],
  ["ok 1 - a brace {", { name: "a brace {" }],
  ["ok 1 # SKIP", { type: "skip" }],
  ["ok 2#skip", { number: 2, type: "skip" }],
  ["ok 1 - # sKiP no disk", { type: "skip", reason: "no disk" }],
  ["ok 1 - a #  Skipped: no disk", { name: "a", type: "skip", reason: "no disk" }],
  ["not ok 1 # skip", { actualOk: false, type: "skip" }],
  ["not ok 1 - a #TODO later", { actualOk: false, name: "a", type: "todo", reason: "later" }],
  ["ok 1 # todo a # b \\# c \\\\", { type: "todo", reason: "a # b # c \\" }],
  ["not ok 1 # TODO & SKIP later", { actualOk: false, type: "todo_skip", reason: "later" }],
  ["not ok 1 # TODO  & SKIP", { actualOk: false, type: "todo", reason: "& SKIP" }],
  ["not ok 1 - a \\# SKIP", { ok: false, actualOk: false, name: "a # SKIP" }],
  ["ok 1 - a \\\\# SKIP", { name: "a \\", type: "skip" }],
  ["ok 1 - a \\\\\\# SKIP", { name: "a \\# SKIP" }],
  ["ok 1 - C:\\new\\", { name: "C:\\new\\" }],
  ["ok 1 - a\\\\b", { name: "a\\b" }],
  ["ok 1 - page.html#skip", { name: "page.html#skip" }],
  ["ok 1 - a # b # SKIP", { name: "a # b # SKIP" }],
  ["ok 1 - a # do not skip", { name: "a # do not skip" }],
  ["ok 1 - bug #12 # SKIP", { name: "bug #12", type: "skip" }],
  ["ok 1 - a # time=12.5ms", { name: "a" }],
  ["ok 1 - a # time=12s {", { name: "a" }],
  ["ok 1 - a # duration_ms 12.5", { name: "a" }],
  ["ok 1 - a # time=12ms or so", { name: "a # time=12ms or so" }],
  ["ok 1 - a # in time=12ms", { name: "a # in time=12ms" }],
];
for (const [line, fields] of RESULTS) {
  const plain = { ok: true, actualOk: true, number: 1, name: "", type: "", reason: "", line: 1 };
  is(read(line).tests, [{ ...plain, ...fields }], `reads ${JSON.stringify(line)}`);
}

const PLANS = [
  ["1..12", 12, ""],
  ["1..2  ", 2, ""],
  ["1..2 # skipping none", 2, "skipping none"],
  ["1..0", 0, ""],
  ["1..0 # SKIP no \\# disk", 0, "no # disk"],
  ["1..0#Skipped: no disk", 0, "no disk"],
  ["1..0 # we skip\u2028it", 0, "we skip\u2028it"],
];
for (const [line, count, reason] of PLANS) {
  is(read(line).plan, { count, skipAll: count === 0, reason, line: 1 }, `reads ${JSON.stringify(line)}`);
}

is(read("ok|Bail out!  a \\# b").bailOut, { reason: "a # b", line: 2 }, "a bail-out's reason is unescaped");
is(read("bail OUT!").bailOut, { reason: "", line: 1 }, "a bail-out may be in any case, without a reason");

is(read("1..0").version, 12, "no version line means 12");
is(read("# hello|noise|tap VERSION 13 ").version, 13, "comments and noise may come before the version");
is(read("TAP version 14|TAP version 13").version, 14, "the first version counts");
is(read("1..1|TAP version 14").version, 12, "a version after the plan does not");
is(read("ok|TAP version 14").version, 12, "nor one after a result");
is(read("    TAP version 14|    1..0|ok").version, 12, "nor that of a subtest");

const NOISE =
  "okay,ok: true,OK 1,not okay,not  ok, ok 1,\tok 1,it is ok 1 now,2..3,11..3,1..,1..2 tests,  1..2," +
  "TAP version 12,TAP version 14 beta,a TAP version 14,pragma strict,pragma +a b,a pragma +a," +
  "Bail out,do not Bail out!,  Bail out!,{,},{},---,  ---,  ...";
for (const line of NOISE.split(",")) is(kinds(line), "unknown0", `${JSON.stringify(line)} is not TAP`);

is(
  read(
    "ok|ok|not ok|ok # SKIP|not ok # SKIP|ok # SKIP|ok # TODO|not ok # TODO|ok # todo|not ok # TODO & SKIP",
  ).counts,
  { total: 10, pass: 2, fail: 1, skip: 3, todo: 4 },
  "each result is counted once",
);

doneTesting();
