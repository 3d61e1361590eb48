// The place and the stack that a result keeps, also where the stack tells little.
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import {
  checkTest,
  context,
  defineAssertion,
  doneTesting,
  followUp,
  is,
  like,
  lineNum,
  listen,
  munge,
  note,
  pass,
  runTests,
  testWrap,
} from "proofmark";
import { told } from "./support.js";

const siteOf = ({ events: [{ file, line, depth, stack }] }) => ({ file, line, depth, stack });
const withStack = (stack) => () => {
  throw Object.assign(new Error("no"), {
    name: "AssertionError",
    stack: `Error: no\n${stack.map((frame) => `    at ${frame}`).join("\n")}`,
  });
};
const NOWHERE = { file: "unknown", line: 0, depth: null, stack: "" };
const OURS = `attempt (${import.meta.resolve("proofmark")}:1:1)`;

is(siteOf(runTests(withStack([]))), NOWHERE, "a stack with no line of the user's");
is(
  siteOf(runTests(withStack(["node:a:1:1", "f (/a.js:2:1)", "node:b:1:1", "/a.js:3:1", OURS, "/b.js:4:1"]))),
  {
    file: "/a.js",
    line: 2,
    depth: 2,
    stack: ["f (/a.js:2:1)", "node:b:1:1", "/a.js:3:1", "/b.js:4:1"]
      .map((frame) => `    at ${frame}`)
      .join("\n"),
  },
  "the stack starts at the blamed line and leaves us out, and depth counts the user's frames",
);
is(
  siteOf(runTests(withStack(Array(20).fill("/a.js:1:1")))).stack.split("\n").length,
  10,
  "ten frames are kept",
);
is(
  siteOf(runTests(withStack(["/a.js:1:1", "/a.js:2:1"]))).depth,
  null,
  "no depth where the stack is cut short",
);
is(
  siteOf(runTests(withStack(["/a.js:1:1", "Generator.next (<anonymous>)", OURS]))).depth,
  null,
  "nor through a generator",
);
is(
  siteOf(runTests(withStack(["node:a:1:1", OURS, "/a.js:1:1"]))).depth,
  null,
  "nor for the assertion as the callback",
);

const overshoots = () => context({ level: 1 }).ok(true);
const named = () => overshoots();
is(siteOf(runTests(named)).depth, null, "a named callback may be the assertion itself");
is(siteOf(runTests(() => context().ok(true))).depth, null, "and so may one that takes the context");
const tooFar = () => context({ level: 500 }).ok(true);
const callsTooFar = async () => [await sleep(1), tooFar()];
is(
  siteOf(await runTests(callsTooFar)).file,
  import.meta.filename,
  "a level past the stack blames a line of the user's",
);
is(
  siteOf(await runTests(() => new Promise((done) => [setTimeout(pass), setTimeout(done)]))),
  NOWHERE,
  "a timer leaves no place",
);

const { prepareStackTrace } = Error;
Error.prepareStackTrace = (_error, sites) => sites;
const foreignStack = runTests(() => pass());
Error.prepareStackTrace = prepareStackTrace;
is(siteOf(foreignStack).line, lineNum(-2), "a formatter that gives no text hides no line");

const twice = defineAssertion((ctx, inner) => (inner ? ctx.ok(true) : [ctx.ok(true, "first"), twice(true)]));
is(siteOf(runTests(() => twice())).line, lineNum(), "an assertion that speaks, and then calls itself");

const hostile = new Proxy({}, { get: () => null.x });
is(
  testWrap(() => {
    throw hostile;
  })().outcome,
  "crash",
  "a thrown value that cannot be read is a crash",
);
is(inspect(context().hub), "[Hub]", "a hub is not spelt out where a promise is printed");

for (const directive of ["todo", "todo_skip", "skip"])
  is(
    told(() => [munge((event) => ({ ...event, directive })), pass()]),
    [`ok # ${directive}`],
    `a munger may make a ${directive}`,
  );
is(
  told(() => [munge(() => {}), pass()]),
  ["ok"],
  "or change nothing",
);
const nestings = [];
runTests(() => [listen((_event, { nesting }) => nestings.push(nesting)), note("a")]);
is(nestings, [0], "a hook's own events are not nested");

const { results } = await runTests(() =>
  checkTest(async () => [runTests(() => void setTimeout(() => followUp(() => {}))), await sleep(5), pass()], {
    ok: true,
  }),
);
like(
  results[0].diag,
  /'a follow-up never ran'\n.*\nIt was added after its run had ended\.$/,
  "a follow-up that comes too late fails",
);

doneTesting();
