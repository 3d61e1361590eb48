import { doneTesting, is, like, subtest } from "proofmark";
import { Harness, runCommand } from "proofmark/harness";
import { command, PASSES, project, start } from "../support/project.js";

const greeting = "(run, args) => run.output.write(`${run.fileCount} files ${JSON.stringify(args)}\\n`)";

project(
  {
    "t/a.t": PASSES,
    "t/b.t": PASSES,
    "awaits.mjs": `await null; export const load = ${greeting};`,
    "default.mjs": `export default { load: ${greeting} };`,
    "common.cjs": `module.exports = { load: ${greeting} };`,
    "node_modules/a-plugin/index.js": `exports.load = ${greeting};`,
    "empty.mjs": "",
    "broken.mjs": 'throw new Error("at load");',
    "throws.mjs": 'export function load(run) { run.on("afterTest", () => { throw new Error("later"); }); }',
    "hangs.mjs": "export const load = () => new Promise(() => {});",
    "dots.mjs": `export default class {
      constructor(run) { this.output = run.output; }
      openTest() { return { close: () => this.output.write(".") }; }
      summary({ status }) { this.output.write(status); }
    }`,
    "harness.mjs": `import { Harness } from "proofmark/harness";
      export default class extends Harness { summary({ counts }) { console.log(counts.pass, "passed"); } }`,
  },
  ["proofmark"],
);

await subtest("the installed command loads plugins", async () => {
  const { stdout } = await start("-q -P ./awaits.mjs -P default.mjs=a,b=c -Pcommon.cjs= -P a-plugin=x").ended;
  is(stdout.split("\n").slice(0, 5), [
    "2 files []",
    '2 files ["a","b=c"]',
    "2 files []",
    '2 files ["x"]',
    "t/a.t .. ok",
  ]);
});

await subtest("a formatter and a harness of one's own", async () => {
  is(await start("--formatter dots.mjs").ended, { exitCode: 0, stdout: "..PASS", stderr: "" });
  is(await start("-Q --harness harness.mjs").ended, { exitCode: 0, stdout: "2 passed\n", stderr: "" });
});

await subtest("a module that will not do", async () => {
  const nowhere = "it is neither a file nor an installed package.";
  const messages = {
    "-P Progress": `Cannot find the plugin Progress: ${nowhere} Built in: ProgressBar.`,
    "-P ./gone.js": `Cannot find the plugin ./gone.js: ${nowhere} Built in: ProgressBar.`,
    "-P empty.mjs": "The plugin empty.mjs must export a function named load.",
    "-P broken.mjs": "Cannot load the plugin broken.mjs: at load",
    "--formatter xml": `Cannot find the formatter xml: ${nowhere} Built in: console, progress, junit, json, tap.`,
    "--formatter empty.mjs":
      "The formatter empty.mjs must export, as its default, a class with the method openTest.",
    "--harness gone": `Cannot find the harness gone: ${nowhere}`,
    "--harness dots.mjs":
      "The harness dots.mjs must export, as its default, a class with the method runtests.",
  };
  for (const [args, message] of Object.entries(messages)) {
    is(await command(args), { exitCode: 2, stdout: "", stderr: `proofmark: ${message}\n` }, args);
  }
  const thrown = await command("-P throws.mjs");
  is(thrown.exitCode, 2, "a plugin that throws fails the run");
  like(thrown.stderr, /^proofmark: Error: later\n.*throws\.mjs:1/, "and its stack is shown");
  is(await start("-P hangs.mjs").ended, {
    exitCode: 2,
    stdout: "",
    stderr: "proofmark: The run never ended: a plugin or a callback waits for something that cannot come.\n",
  });
});

await subtest("the command as a function", async () => {
  class Silent extends Harness {
    summary() {}
  }
  const listeners = process.listenerCount("SIGINT");
  is((await command("", { harness: Silent, verbosity: "summary" })).stdout, "", "takes defaults");
  is(
    (await command("-q t/a.t", { harness: Silent, verbosity: "summary" })).stdout,
    "t/a.t .. ok\n",
    "flags overrule them",
  );
  is((await command("", { signal: AbortSignal.abort() })).exitCode, 1, "a signal of one's own stops it");
  is(
    [process.exitCode, process.listenerCount("SIGINT")],
    [undefined, listeners],
    "the process is left alone",
  );
  const error = await runCommand("-r").catch((thrown) => thrown);
  is(error.message, "The command's arguments must be an array of strings, but got '-r'.");
});

await subtest("prove's names for what is built in", async () => {
  const usual = await command("");
  is(await command("--formatter TAP::Formatter::Console --harness TAP::Harness"), usual);
  is(await command("--formatter TAP::Formatter::File"), usual);
  like((await command("--formatter TAP::Formatter::JUnit")).stdout, /^<\?xml .*\n<testsuites tests="2" /);
});

doneTesting();
