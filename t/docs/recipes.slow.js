// Runs each recipe by the command in its first line, and then again with a fault in the tool that it tests.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { doneTesting, is, like, ok, subtest } from "proofmark";
import { runNode } from "../support/runners.js";

const COMMANDS = {
  node: [],
  "npx jest": ["node_modules/jest/bin/jest.js"],
  "npx mocha": ["node_modules/mocha/bin/mocha.js"],
  "npx vitest": ["node_modules/vitest/vitest.mjs"],
};
mkdirSync(".tmp", { recursive: true });
const folder = mkdtempSync(".tmp/recipes-");

for (const name of readdirSync("examples/recipes")) {
  const source = readFileSync(`examples/recipes/${name}`, "utf8");
  const [, program, args] = /^\/\/ (node|npx \w+) (.*)/.exec(source);
  const run = (where) =>
    runNode([...COMMANDS[program], ...args.replace("examples/recipes", where).split(" ")]);

  subtest(name, () => {
    const sound = run("examples/recipes");
    ok(sound.exitCode === 0, "passes", sound.stdout, sound.stderr);

    writeFileSync(`${folder}/${name}`, source.replace("% 2 === 0", "> 0"));
    const faulty = run(folder);
    is(faulty.exitCode > 0, true, "fails if the tool passes what it should not");
    like(faulty.stdout + faulty.stderr, /ok differs|got no result/, "and says so");
  });
}

rmSync(folder, { recursive: true });
doneTesting();
