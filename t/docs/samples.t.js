// Runs every js and ts sample in the README and docs. Give pages as arguments to run only those.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { doneTesting, is, like, ok, subtest } from "proofmark";
import { docPages } from "../support/pages.js";

const BLOCK = /^```(js|ts)(?: (.+))?\n([^]*?)^```\n(?:\n```text output\n([^]*?)^```\n)?/gm;
const MERGE = "data:text/javascript,Object.defineProperty(process,'stderr',{value:process.stdout})";
const COMMANDS = {
  node: (file) => ["--import", MERGE, ...(file.endsWith(".ts") ? ["--import", "tsx"] : []), file],
  jest: (file, folder) => ["node_modules/jest/bin/jest.js", "--roots", folder, "--transform", "{}"],
  vitest: (file, folder) => ["node_modules/vitest/vitest.mjs", "run", "--dir", folder],
  mocha: (file) => ["node_modules/mocha/bin/mocha.js", file],
};

const allPages = ["README.md", ...docPages];
const samples = (process.argv.length > 2 ? process.argv.slice(2) : allPages).flatMap(samplesOf);
ok(samples.length > 0, "there are samples");

// Inside the package, so that a sample finds "proofmark" and the libraries by name.
mkdirSync(".tmp", { recursive: true });
for (const sample of samples) {
  const folder = mkdtempSync(".tmp/sample-");
  const { exitCode, output } = await run(sample, folder).finally(() => rmSync(folder, { recursive: true }));
  subtest(sample.place, () => {
    const fails = sample.flags.includes("fails");
    ok(fails ? exitCode > 0 : exitCode === 0, fails ? "fails" : "passes", `exit code ${exitCode}`, output);
    if (sample.output?.match(/^\.\.\.$/m))
      like(output, withGaps(sample.output), "prints what the page shows");
    else if (sample.output) is(output, sample.output, "prints what the page shows");
  });
}

doneTesting();

function samplesOf(page) {
  const text = readFileSync(page, "utf8");
  return [...text.matchAll(BLOCK)].map(({ 1: language, 2: flags = "", 3: source, 4: output, index }) => {
    const line = text.slice(0, index).split("\n").length;
    return { place: `${page}:${line}`, language, flags: flags.split(" "), source, output };
  });
}

function run({ language, flags, source }, folder) {
  const runner = flags.find((flag) => flag in COMMANDS) ?? "node";
  const extension = /\brequire\("/.test(source) && !/^import /m.test(source) ? "cjs" : language;
  const file = `${folder}/example${runner === "node" ? "" : ".test"}.${extension}`;
  writeFileSync(file, source);
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(HARNESS_|TEST_VERBOSE|FORCE_COLOR)/.test(name),
  );
  const options = { env: { ...Object.fromEntries(inherited), NO_COLOR: "1" }, timeout: 120_000 };
  return new Promise((resolve) => {
    execFile(process.execPath, COMMANDS[runner](file, folder), options, (error, stdout, stderr) => {
      const output = (stdout + stderr)
        .replaceAll(`${pathToFileURL(folder)}/`, "")
        .replaceAll(file, `example.${language}`)
        .replace(/ +$/gm, "");
      resolve({ exitCode: error ? error.code : 0, output });
    });
  });
}

/** The shown output as a pattern, in which a line "..." stands for any lines. */
function withGaps(output) {
  const parts = output.split(/^\.\.\.\n/m).map((part) => part.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  return new RegExp(`^${parts.join("(?:.*\\n)*")}$`);
}
