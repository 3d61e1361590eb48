// The same calls, line for line, in Perl's Test::Builder and here: stdout, stderr and the exit code must be equal.
import { doneTesting, is } from "proofmark";
import { needPerl } from "../../support/perl.js";
import { runJs, runSource } from "../../support/script.js";

needPerl();

// `say` prints a value, and `history` the summary and the details, alike in both languages.
const JS = `const b = builder; const { exit } = process; b.level(0);
  const text = (value) => (value === undefined ? "none" : typeof value === "boolean" ? Number(value) : value);
  const say = (value) => console.log("said " + text(value));
  const history = (of) => { say(of.summary().map(text).join());
    for (const d of of.details()) say([d.ok, d.actualOk, d.name, d.type, d.reason].map(text).join("|")); };
  const cat = (file) => process.stdout.write("file:\\n" + process.getBuiltinModule("fs").readFileSync(file));`;
const PERL = `use Test::More; $| = 1; my $b = Test::Builder->new; $b->level(0); my $c;
  sub text { defined $_[0] ? $_[0] : "none" }
  sub say { print "said ", text($_[0]), "\\n" }
  sub history { say(join ",", $_[0]->summary);
    for my $d ($_[0]->details) { say(join "|", map { text($d->{$_}) } qw(ok actual_ok name type reason)) } }
  sub cat { open my $in, "<", $_[0]; print "file:\\n", <$in> }`;

const cases = {
  "a plan": `say(b.hasPlan()); say(b.expectedTests());\nb.plan({ tests: 2 });\nsay(b.hasPlan()); say(b.expectedTests());\nb.ok(1, "one");\nb.ok(0);`,
  "a plan by expectedTests": `say(b.expectedTests(2));\nb.ok(1);`,
  no_plan: `b.plan("no_plan");\nsay(b.hasPlan()); say(b.expectedTests());\nb.ok(1);\nb.ok(1);`,
  "noPlan and a failure": `b.noPlan();\nb.ok(0, "a");\nb.ok(1);`,
  "noPlan and no results": `b.noPlan();`,
  "noPlan and doneTesting": `b.noPlan();\nb.ok(1);\nb.doneTesting();\nsay(b.hasPlan());`,
  "noPlan and an exit code": `b.noPlan();\nb.ok(1);\nexit(3);`,
  "noPlan and a bail-out": `b.noPlan();\nb.ok(1);\nb.bailOut("stop");`,
  "a plan that skips": `b.plan({ skipAll: "not today" });\nb.ok(0);`,
  skipAll: `b.skipAll("not today");\nb.ok(0);`,
  "skipAll with no reason": `b.skipAll();`,
  "a wrong count at the end": `b.ok(1);\nb.doneTesting(2);`,
  "doneTesting twice": `b.ok(1);\nb.doneTesting();\nb.doneTesting();`,
  "a bail-out": `b.ok(1);\nb.bailOut("no database");\nb.ok(0);`,
  verdicts: `say(b.ok("yes")); say(b.ok("")); say(b.diag("a", "b")); say(b.skip("s")); say(b.todoSkip("t"));\nb.doneTesting();`,
  isEq: `b.isEq("a", "a");\nb.isEq(1, "1");\nb.isEq("1.0", 1, "text");\nb.isEq(undefined, undefined);\nb.isEq("", undefined);\nb.isEq(undefined, "undefined");\nb.doneTesting();`,
  isntEq: `b.isntEq("a", "b");\nb.isntEq(1, "1", "same");\nb.isntEq(undefined, undefined);\nb.isntEq("", undefined);\nb.doneTesting();`,
  isNum: `b.isNum("1.0", 1);\nb.isNum("1e3", 1000);\nb.isNum("2.50", 3, "number");\nb.isNum(undefined, 0);\nb.isNum(undefined, undefined);\nb.isNum("9007199254740993", "9007199254740992");\nb.doneTesting();`,
  isntNum: `b.isntNum(1, 2);\nb.isntNum(23, "23", "same");\nb.isntNum(undefined, 0);\nb.isntNum(undefined, undefined);\nb.doneTesting();`,
  "like and unlike": `b.like("foo", "/^F/i");\nb.like(42, "m,4,");\nb.unlike("foo", "/x/");\nb.like("foo", "foo", "no pattern");\nb.unlike("foo", "bar");\nb.doneTesting();`,
  cmpOk: `b.cmpOk(1, "<", 2);\nb.cmpOk("b", "lt", "a", "order");\nb.cmpOk(1, "==", 2);\nb.cmpOk("a", "ne", "a");\nb.doneTesting();`,
  skips: `b.skip("why");\nb.skip();\nb.todoSkip("later");\nb.todoSkip();\nhistory(b);\nb.doneTesting();`,
  messages: `b.diag("a\\n\\nb\\n");\nb.note("c", 1);\nb.diag();\nb.note();\nb.ok(1);\nb.doneTesting();`,
  "no numbers": `say(b.useNumbers());\nb.ok(1, "a");\nsay(b.useNumbers(false));\nb.ok(1, "b");\nb.skip("c");\nb.ok(0);\nb.useNumbers(true);\nb.ok(1);\nb.doneTesting();`,
  "no header": `say(b.noHeader()); say(b.noHeader(true));\nb.plan({ tests: 2 });\nb.ok(1);`,
  "no header at the end": `b.noHeader(true);\nb.ok(1);\nb.doneTesting();`,
  "no ending": `say(b.noEnding(true));\nb.plan({ tests: 3 });\nb.ok(0);`,
  "no ending and no plan": `b.noEnding(true);\nb.noPlan();\nb.ok(1);\nexit(3);`,
  "no ending and a bail-out": `b.noEnding(true);\nb.ok(1);\nb.bailOut("x");`,
  "a gap": `b.ok(1, "a");\nsay(b.currentTest()); say(b.currentTest(3));\nb.ok(0, "d");\nhistory(b);\nb.doneTesting();`,
  "a step back": `b.ok(1, "a");\nb.ok(0, "b");\nb.ok(1, "c");\nb.currentTest(1);\nb.ok(1, "d");\nhistory(b);\nb.doneTesting();`,
  "a step back to 0": `b.plan({ tests: 1 });\nb.ok(0);\nb.currentTest(0);\nb.ok(1);\nhistory(b);`,
  isPassing: `say(b.isPassing());\nb.plan({ tests: 1 });\nb.ok(1); say(b.isPassing());\nb.ok(1); say(b.isPassing());`,
  "isPassing at the end": `b.ok(1);\nb.doneTesting(2); say(b.isPassing());`,
  "outputs to files": `b.output("out"); b.failureOutput("err");\nb.plan({ tests: 1 });\nb.note("n");\nb.ok(0, "a");\ncat("out"); cat("err");`,
  "one output for both": `b.failureOutput(b.output());\nb.ok(0, "a");\nb.doneTesting();`,
  "a builder of its own": `c = createBuilder(); c.level(0); c.output("out"); c.failureOutput(c.output());\nb.ok(1, "main");\nc.plan({ tests: 3 });\nc.ok(0, "own");\nc.ok(1);\nhistory(c); history(b); cat("out");\nb.doneTesting();`,
  "a builder of its own, on stdout": `c = createBuilder(); c.level(0);\nc.ok(0, "own");\nc.doneTesting();`,
};

const pairs = {
  levels: [
    `function inner() { b.ok(0); say(b.caller().line); }\nfunction outer() { inner(); }\nfor (const n of [0, 1, 2]) { say(b.level(n)); outer(); }\nb.level(0); b.doneTesting();`,
    `sub inner { $b->ok(0); say(($b->caller)[2]); }\nsub outer { inner(); }\nfor my $n (0, 1, 2) { say($b->level($n)); outer(); }\n$b->level(0); $b->done_testing();`,
  ],
  "a TODO": [
    `say(b.todo()); b.todoOutput("todo");\n{ const t = todo("later"); say(b.todo()); b.ok(0, "a"); b.ok(1, "b"); b.diag("aside"); t.end(); }\nhistory(b); cat("todo"); b.doneTesting();`,
    `say($b->todo()); $b->todo_output("todo");\n{ local $TODO = "later"; say($b->todo()); $b->ok(0, "a"); $b->ok(1, "b"); $b->diag("aside"); }\nhistory($b); cat("todo"); $b->done_testing();`,
  ],
  "one count with the other tools, and a subtest's own": [
    `b.level(1); ok(1, "a");\nsubtest("s", () => { ok(1, "b"); b.useNumbers(false); ok(1); history(b); });\nok(1); history(b); doneTesting();`,
    `$b->level(1); ok(1, "a");\nsubtest("s", sub { ok(1, "b"); $b->use_numbers(0); ok(1); history($b); });\nok(1); history($b); done_testing();`,
  ],
  "noPlan in a subtest": [
    `b.level(1); subtest("s", () => { b.noPlan(); ok(1); });\ndoneTesting();`,
    `$b->level(1); subtest("s", sub { $b->no_plan(); ok(1); });\ndone_testing();`,
  ],
};

for (const [name, js] of Object.entries(cases)) compare(name, js, toPerl(js));
for (const [name, [js, perl]] of Object.entries(pairs)) compare(name, js, perl);
compare("under a harness", cases["outputs to files"], toPerl(cases["outputs to files"]), {
  HARNESS_ACTIVE: "1",
});

doneTesting();

function compare(name, js, perl, env) {
  const theirs = runSource(["perl"], PERL.replaceAll("\n", " ") + perl, { env });
  // Values are printed as JavaScript writes them.
  theirs.stderr = theirs.stderr.replace(/: undef$/gm, ": undefined");
  is(runJs(`let c; ${JS.replaceAll("\n", " ")}${js}`, { env }), theirs, name);
}

function toPerl(js) {
  const snake = (name) =>
    name === "bailOut" ? "BAIL_OUT" : name.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`);
  return js
    .replace(/\b([bc])\.(\w+)/g, (_, object, method) => `$${object}->${snake(method)}`)
    .replace(/\{ (\w+): (.+?) \}/g, (_, key, value) => `${snake(key)} => ${value}`)
    .replace(/history\((\w)\)/g, "history($$$1)")
    .replace("c = createBuilder()", "$$c = Test::Builder->create")
    .replace(/(?<!")undefined/g, "undef")
    .replaceAll("true", "1")
    .replaceAll("false", "0");
}
