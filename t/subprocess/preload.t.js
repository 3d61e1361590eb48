// What the preload does inside a script. Each child shows much at once, since starting one is the cost.
import { join } from "node:path";
import sinon from "sinon";
import { doneTesting, is, runScript, runTests, testscriptOk, unlike } from "proofmark";
import { rejects } from "./support.js";

const says = (text) => `module.exports = "${text}";`;
const manifest = { name: "own", exports: "./self.cjs", imports: { "#inner": "./self.cjs" } };
const files = {
  "support.js": says("fixture"),
  "a b.cjs": says("spaced"),
  "plain.js": says("plain"),
  "data.json": '"json"',
  "self.cjs": says("self"),
  "package.json": JSON.stringify(manifest),
  "node_modules/tape/lib/x.js": says("package"),
  "node_modules/@types/own/x.js": says("scoped"),
  "fixtures/up.cjs": `module.exports = require.resolve("./declaring.js");`,
};
const resolved = await runScript(
  `import { createRequire } from "node:module";
  const require = createRequire(import.meta.url);
  const imported = ["./support.js", "./a%20b.cjs?query#hash", "own", "#inner", "tape/lib/x.js", "@types/own/x.js"];
  const required = ["./plain", "./data", "own", "./fixtures/up.cjs"];
  const ours = ["./lines.t.js", "../support/env.js", "@types/node/package.json"];
  console.log(JSON.stringify([
    await Promise.all(imported.map(async (name) => (await import(name)).default)),
    required.map(require),
    ours.map((name) => import.meta.resolve(name)),
    ours.map((name) => require.resolve(name)),
    [typeof wantTest, wantTest("pass"), Error.stackTraceLimit],
  ]));`,
  { files },
);
const [imported, required, urls, paths, globals] = JSON.parse(resolved.stdout);
const OURS = ["./lines.t.js", "../support/env.js", "@types/node/package.json"].map((name) =>
  import.meta.resolve(name),
);
is(imported, ["fixture", "spaced", "self", "self", "package", "scoped"], "import finds the fixtures first");
is(
  required,
  ["plain", "json", "self", join(import.meta.dirname, "fixtures/declaring.js")],
  "and so does require",
);
is([urls, paths.map((path) => `file://${path}`)], [OURS, OURS], "all else resolves from this file");
is(globals, ["function", null, 10], "wantTest is there, and idle");

const nameOnly = await runScript(`import "tape"; console.log(import.meta.resolve("proofmark"))`, {
  files: { "package.json": '{ "name": "proofmark" }' },
});
is(nameOnly.stdout.trim(), import.meta.resolve("proofmark"), "a package.json without exports hides nothing");

const NOISE = ["okay", "so ok", "1..x", "a 1..1"];
await testscriptOk(
  `import fs from "node:fs";
  JSON.stringify = undefined;
  wantTest("pass", /^A$/i, ...${JSON.stringify(NOISE)}, "0 10");
  fs.writeSync(1, "ok 1 - a\\n");
  for (const line of ${JSON.stringify(NOISE)}) console.error(line);
  console.log(fs.writeSync(2, ""), Error.stackTraceLimit);`,
  1,
  "what only looks like TAP may go to stderr",
);
for (const [write, line] of [
  [`console.error("a\\nok 1 - b\\nc")`, "ok 1 - b"],
  [`process.stderr.write(new TextEncoder().encode("not ok 1\\n"))`, "not ok 1"],
  [`require("fs").writeSync(2, "1..1\\n")`, "1..1"],
]) {
  const fault = `The script wrote '${line}' to stderr, where no harness reads it.`;
  await rejects(write, 1, (diag) => diag.includes(fault), fault, { lang: "cjs" });
}

const titled = await runTests(() =>
  testscriptOk(
    `const test = require("tape");
    wantTest("pass", "a");
    test(" two \\n words ", (t) => {
      t.pass("a");
      for (const text of ["other", "SKIP other", "no SKIP skipped", "so:  skipped SKIP it"]) t.comment(text);
      t.end();
    });
    test("skipped", { skip: "why" }, () => {});
    test("later", { todo: true }, (t) => [t.comment("later"), t.end()]);`,
    1,
    "",
    { lang: "cjs" },
  ),
);
is(
  titled.results[0].diag.match(/^[-+] .*/gm),
  ["other", "SKIP other", "no SKIP skipped", "so:  skipped SKIP it", "later"].map((text) => `+ # ${text}`),
  "tape's titles need no declaration, and its comments do",
);

const clock = sinon.useFakeTimers({ toFake: ["nextTick"] });
const [fake, ticks] = [process.nextTick, []];
const sh = (source) => runScript(source, { command: ["sh"] });
const quick = sh("echo a");
const slow = sh("sleep 0.1; echo b");
await quick;
process.nextTick((word) => ticks.push(word), "mine");
const outputs = [(await quick).stdout, (await slow).stdout];
const state = [ticks.length, process.nextTick === fake];
clock.runMicrotasks();
clock.restore();
is(
  [outputs, state, ticks],
  [["a\n", "b\n"], [0, true], ["mine"]],
  "under a fake nextTick scripts run, and our own ticks stay with the clock",
);

const CRASHES = `wantTest("fail"); console.log("not ok"); throw new Error("boom");`;
const runner = { "runner.cjs": "require(process.argv[2]);" };
for (const [name, command] of [
  ["through a shell", ["sh", "-c", `"$0" "$1" 2> /dev/null; exit $?`, process.execPath]],
  ["under a runner", ["sh", "-c", `exec "$0" runner.cjs "$1" 2> /dev/null`, process.execPath]],
]) {
  const options = { command, lang: "cjs", files: runner };
  await rejects(CRASHES, 1, "The script crashed: Error: boom", `a crash is seen ${name}`, options);
}

await rejects(
  `const list = []; list.push(list); const map = {}; map.self = map; wantTest("pass", "a", map, list);`,
  1,
  /^The declaration at .* is wrong\. Each line given to wantTest must be a string or a RegExp, but got \{ self: \{ self: \{ self: /,
  "a cycle in a declaration is refused, and is no crash",
);

const loaded = await runScript(`import "./a.js"; console.log(process.moduleLoadList.join("\\n"));`, {
  files: { "a.js": "" },
});
unlike(loaded.stdout, /internal\/modules\/esm\/hooks/, "redirecting imports starts no thread");

doneTesting();
