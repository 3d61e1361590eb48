// Runs the samples of the README and docs. Give pages as arguments to run only those.
//
// The words after a block's language say what to do with it:
//   js, ts          Run it with Node, or with the runner that a word names: jest, vitest or mocha.
//   ANY file=NAME   Save it in the page's folder, for the page's commands.
//   sh run          Run these commands in that folder.
//   fails           It must exit with a failure.
// A "text output" block after a sample is what it must print. There, a line "..." stands for any lines.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { doneTesting, is, like, ok, subtest } from "proofmark";
import { docPages } from "../support/pages.js";

const BLOCK = /^```(\w+)(?: (.+))?\n([^]*?)^```\n(?:\n```text output\n([^]*?)^```\n)?/gm;
const MERGE = "data:text/javascript,Object.defineProperty(process,'stderr',{value:process.stdout})";
// Trailing spaces, and the time that a runner adds to a test's line when the machine is slow.
const LINE_ENDS = / +$| \(\d+ ?ms\)$/gm;
const COMMANDS = {
  node: (file) => ["--import", MERGE, ...(file.endsWith(".ts") ? ["--import", "tsx"] : []), file],
  jest: (file, folder) => ["node_modules/jest/bin/jest.js", "--roots", folder, "--transform", "{}"],
  vitest: (file, folder) => ["node_modules/vitest/vitest.mjs", "run", "--dir", folder],
  mocha: (file) => ["node_modules/mocha/bin/mocha.js", file],
};
// This npx runs what the checkout has, and never asks a registry.
const SHELL = `set -e; exec 2>&1
node() { "$NODE" "$@"; }
npx() {
  tool=$1; shift
  # Mocha looks for a package in node_modules, where the checkout does not hold itself.
  if [ "$2" = proofmark/harvest ]; then shift 2; set -- --require "$ROOT/dist/esm/harvest.js" "$@"; fi
  if [ "$tool" = proofmark ]; then node "$ROOT/dist/cjs/cli.cjs" "$@"; else node "$ROOT/node_modules/.bin/$tool" "$@"; fi
}`;
// A sample runs as on a reader's machine: on a CI server, Jest and Vitest write no new snapshot.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(HARNESS_|TEST_VERBOSE|FORCE_COLOR|PROOFMARK_UPDATE|CI$|GITHUB_ACTIONS$)/.test(name),
);
const env = { ...Object.fromEntries(inherited), NO_COLOR: "1" };

// Inside the package, so that a sample finds "proofmark" and the libraries by name.
mkdirSync(".tmp", { recursive: true });
for (const page of process.argv.length > 2 ? process.argv.slice(2) : ["README.md", ...docPages])
  await inNewFolder((folder) => followPage(page, folder));

doneTesting();

async function followPage(page, folder) {
  for (const block of blocksOf(page)) {
    const { language, flags, source } = block;
    const name = flags.find((flag) => flag.startsWith("file="))?.slice("file=".length);
    if (name) save(`${folder}/${name}`, source);
    else if (language === "sh" && flags.includes("run")) judge(block, await runCommands(source, folder));
    else if (language === "js" || language === "ts")
      judge(block, await inNewFolder((own) => runProgram(block, own)));
  }
}

function blocksOf(page) {
  const text = readFileSync(page, "utf8");
  return [...text.matchAll(BLOCK)].map(({ 1: language, 2: flags = "", 3: source, 4: shown, index }) => {
    const line = text.slice(0, index).split("\n").length;
    return { place: `${page}:${line}`, language, flags: flags.split(" "), source, shown };
  });
}

function judge({ place, flags, shown }, { exitCode, output }) {
  subtest(place, () => {
    const fails = flags.includes("fails");
    ok(fails ? exitCode > 0 : exitCode === 0, fails ? "fails" : "passes", `exit code ${exitCode}`, output);
    if (shown?.match(/^\.\.\.$/m)) like(output, withGaps(shown), "prints what the page shows");
    else if (shown) is(output, shown, "prints what the page shows");
  });
}

async function runProgram({ language, flags, source }, folder) {
  const runner = flags.find((flag) => flag in COMMANDS) ?? "node";
  const extension = /\brequire\("/.test(source) && !/^import /m.test(source) ? "cjs" : language;
  const file = `${folder}/example${runner === "node" ? "" : ".test"}.${extension}`;
  save(file, source);
  const { exitCode, output } = await run(process.execPath, COMMANDS[runner](file, folder), { env });
  return {
    exitCode,
    output: output.replaceAll(`${pathToFileURL(folder)}/`, "").replaceAll(file, `example.${language}`),
  };
}

function runCommands(source, cwd) {
  const variables = { ...env, NODE: process.execPath, ROOT: resolve() };
  return run("sh", ["-c", `${SHELL}\n${source}`], { cwd, env: variables });
}

function run(program, args, options) {
  return new Promise((settle) => {
    execFile(program, args, { ...options, timeout: 120_000 }, (error, stdout, stderr) => {
      settle({ exitCode: error ? error.code : 0, output: (stdout + stderr).replace(LINE_ENDS, "") });
    });
  });
}

function inNewFolder(work) {
  const folder = mkdtempSync(".tmp/sample-");
  return work(folder).finally(() => rmSync(folder, { recursive: true }));
}

function save(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** The shown output as a pattern, in which a line "..." stands for any lines. */
function withGaps(output) {
  const parts = output.split(/^\.\.\.\n/m).map((part) => part.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  return new RegExp(`^${parts.join("(?:.*\\n)*")}$`);
}
