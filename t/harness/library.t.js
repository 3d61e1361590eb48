import { existsSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { doneTesting, is, like, subtest } from "proofmark";
import { Aggregator, ConsoleFormatter, Harness, runtests, Scheduler } from "proofmark/harness";
import { TapParser } from "proofmark/tap";
import {
  collector,
  FAILS,
  PASSES,
  prints,
  project,
  survives,
  timeless,
  untilExists,
} from "../support/project.js";
import { messageOf } from "../support/throwing.js";

async function run(files, options, Class = Harness) {
  const stdout = collector();
  const aggregator = await new Class({ stdout, ...options }).runtests(files);
  return Object.assign(aggregator, { report: timeless(stdout.text) });
}

project({
  "pass.t": PASSES,
  "fail.t": FAILS,
  "all.tap": "TAP version 14\n1..2\nok 1\n  ---\n  a: 1\n  ...\n# hello\nwhat\n\nBail out! why\n",
  "first.t": `${PASSES}${untilExists("second-ended")}`,
  "waits.t": "#!/bin/sh\necho $$ > tmp; mv tmp waits.pid; sleep 300",
  "after.t": `${PASSES}${untilExists("waits.pid")}`,
  "args.t": prints(["1..1"], 'echo "ok 1 - $* $WHO"; exit 1'),
});

await subtest("runtests", async () => {
  const stdout = collector();
  const { ok, status, counts, results } = await runtests(["pass.t", "fail.t", "pass.t"], { stdout });
  is(
    [ok, status, counts],
    [false, "FAIL", { total: 2, pass: 1, fail: 1, skip: 0, todo: 0 }],
    "each file once",
  );
  const { tap, startedAt, durationMs, ...rest } = results[1];
  is(rest, {
    file: "fail.t",
    index: 1,
    ok: false,
    exitCode: 0,
    signal: null,
    timedOut: false,
    cancelled: false,
    error: undefined,
    failed: [1],
    todoPassed: [],
  });
  is([tap.plan.count, tap.tests, startedAt <= Date.now(), durationMs > 0], [1, [], true, true]);
  like(stdout.text, /^pass.t .. ok\n/, "writes the report");
  const none = await run([]);
  is([none.ok, none.status], [false, "NOTESTS"], "no tests is not ok");
  const errors = (await run(["gone.js", "."])).results.map(({ error }) => error);
  is(errors, ["There is no file named gone.js.", ". is a folder."]);
  const required = createRequire(import.meta.url)("proofmark/harness");
  is((await required.runtests(["pass.t"], { stdout })).ok, true, "from CommonJS too");
});

await subtest("callbacks", async () => {
  const calls = [];
  const harness = new Harness({
    stdout: collector(),
    callbacks: { beforeRuntests: ({ fileCount }) => calls.push(`before ${fileCount}`) },
  })
    .on("parserArgs", (args, { file }) => {
      calls.push(`args ${file}`);
      args.source.command.push("changed");
      args.source.env.WHO = "too";
      Object.assign(args, { keepTests: true, ignoreExit: true });
    })
    .on("madeParser", (_parser, { index }) => calls.push(`parser ${index}`))
    .on("afterTest", async ({ tap }) => calls.push(await Promise.resolve(`test ${tap.tests[0].name}`)))
    .on("afterRuntests", ({ status }) => calls.push(`after ${status}`));
  await harness.runtests(["args.t"]);
  is(calls, ["before 1", "args args.t", "parser 0", "test changed too", "after PASS"]);
});

await subtest("parser events", async () => {
  const heard = async (...events) => {
    const seen = [];
    const madeParser = (parser) =>
      events.forEach((event) => parser.on(event, ({ kind }) => seen.push(kind ?? event)));
    await run(["all.tap"], { callbacks: { madeParser }, stderr: collector() });
    return seen.join(" ");
  };
  const kinds = "version plan test yaml comment unknown bailout end";
  is(await heard(...kinds.split(" ")), kinds);
  is(await heard("line"), "version plan test yaml yaml yaml comment unknown blank bailout");
  is(await heard("unhandled"), await heard("line"), "the harness takes no line from unhandled");
});

await subtest("a scheduler", async () => {
  const seen = [];
  class Apart extends Scheduler {
    mayStart(file, running) {
      seen.push(`${file} beside ${running}`);
      return running.length === 0;
    }
  }
  await run(["pass.t", "fail.t"], { jobs: 2, scheduler: Apart });
  is(seen, ["pass.t beside ", "fail.t beside pass.t", "fail.t beside "], "may hold a file back");

  class Lazy {
    next() {}
  }
  const lazy = await run(["pass.t"], { scheduler: Lazy });
  is([lazy.status, lazy.notRun], ["FAIL", ["pass.t"]], "a file that it never starts fails the run");
  like(
    (await run(["pass.t"], { scheduler: Lazy, formatter: "tap" })).report,
    /^not ok 1 - pass.t\n# Not run.\n1..1\n/m,
  );

  const afterTest = () => writeFileSync("second-ended", "");
  const { results, report } = await run(["first.t", "pass.t"], { jobs: 2, callbacks: { afterTest } });
  like(report, /^pass.t ... ok\nfirst.t .. ok\n/, "jobs run side by side");
  is(
    results.map(({ file }) => file),
    ["first.t", "pass.t"],
    "results keep the order of starting",
  );
});

await subtest("an aggregator, a parser, a formatter and a summary", async () => {
  class Strict extends Aggregator {
    get status() {
      return this.counts.total < 2 ? "FAIL" : super.status;
    }
  }
  is(
    (await run(["pass.t"], { aggregator: Strict })).report,
    "pass.t .. ok\nFiles=1, Tests=1\nResult: FAIL\n",
  );
  for (const [formatter, failure] of Object.entries({ tap: /^not ok 2/m, junit: /<error / })) {
    like(
      (await run(["pass.t"], { aggregator: Strict, formatter })).report,
      failure,
      `${formatter} shows its verdict`,
    );
  }

  class Lenient extends TapParser {
    write(chunk) {
      return super.write(String(chunk).replace("not ok", "ok"));
    }
  }
  is((await run(["fail.t"], { parser: Lenient })).status, "PASS");

  class Short extends ConsoleFormatter {
    summary({ status }) {
      this.run.output.write(`${status}!\n`);
    }
  }
  is((await run(["pass.t"], { formatter: Short })).report, "pass.t .. ok\nPASS!\n");

  class Framed extends Harness {
    summary(aggregator) {
      this.options.stdout.write("<");
      super.summary(aggregator);
      this.options.stdout.write(">");
    }
  }
  is((await run(["pass.t"], { formatter: Short }, Framed)).report, "pass.t .. ok\n<PASS!\n>");
});

await subtest("source handlers", async () => {
  async function* breaks() {
    yield "1..1\nok 1\n";
    throw new Error("the line dropped");
  }
  const sources = {
    text: { tap: "1..1\nok 1\n" },
    bytes: { tap: new TextEncoder().encode("1..1\nok 1\n") },
    stream: { tap: Readable.from(["1..1\no", "k 1\n"]) },
    program: {
      command: ["sh", "-c", 'echo 1..1; [ "$0 $HARNESS_ACTIVE $PWD" = "x 1 /" ] && echo ok'],
      cwd: "/",
    },
    breaks: { tap: breaks() },
    refused: { error: "Not today." },
  };
  const sourceHandlers = [() => undefined, (file) => sources[file]];
  const { results } = await run([...Object.keys(sources), "pass.t"], { sourceHandlers, testArgs: ["x"] });
  is(
    results.map(({ ok, error }) => ok || error),
    [true, true, true, true, "Cannot read the TAP: the line dropped", "Not today.", true],
  );
});

await subtest("plugins", async () => {
  const failFast = {
    load: (view) => view.on("afterTest", ({ ok, file }) => ok || view.stop(`${file} failed`)),
  };
  const { report, stopped } = await run(["fail.t", "pass.t"], { plugins: [failFast] });
  like(report, /^Further testing stopped: fail.t failed\n1 file did not run: pass.t\n/m);
  is(stopped, { cause: "call", reason: "fail.t failed" });

  const views = [];
  const plugin = {
    load: (view) => view.on("afterTest", () => views.push([view.files, view.fileCount, view.options.jobs])),
  };
  const harness = new Harness({ stdout: collector(), plugins: [plugin] });
  await harness.runtests(["pass.t"]);
  await harness.runtests(["fail.t"]);
  is(
    views,
    [
      [["pass.t"], 1, 1],
      [["fail.t"], 1, 1],
    ],
    "what a plugin adds lasts for one run",
  );
  like(
    (await run([], { plugins: [{ load: (view) => view.useFormatter("tap") }] })).report,
    /^TAP version 13\n1..0\n$/,
  );
});

await subtest("what throws ends the run and its children", async () => {
  const boom = () => {
    throw new Error("boom");
  };
  is(
    await messageOf(run(["waits.t", "after.t", "pass.t"], { jobs: 2, callbacks: { afterTest: boom } })),
    "boom",
  );
  is([existsSync("waits.pid"), await survives("waits.pid")], [true, false]);
  for (const file of ["pass.t", "all.tap"]) {
    const madeParser = (parser) => parser.on("plan", boom);
    is(await messageOf(run([file], { callbacks: { madeParser } })), "boom", `a listener, on ${file}`);
  }
});

doneTesting();
