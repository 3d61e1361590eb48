// Runs each example by the command in its first line.
import { readdirSync, readFileSync } from "node:fs";
import { doneTesting, is, ok } from "proofmark";
import { runNode } from "../support/runners.js";

const COMMANDS = {
  node: [],
  "npx jest": ["node_modules/jest/bin/jest.js", "--ci"],
  "npx mocha": ["node_modules/mocha/bin/mocha.js"],
  "npx vitest": ["node_modules/vitest/vitest.mjs"],
};
const examples = readdirSync("examples/tables").filter((name) => /\.c?js$/.test(name));
is(examples.length, 6, "five real tools, and the seeded bugs");

for (const name of examples) {
  const [, program, args] = /^\/\/ (node|npx \w+) (.*)/.exec(readFileSync(`examples/tables/${name}`, "utf8"));
  // With CI set, a snapshot that is missing fails.
  const env = { CI: "1", PROOFMARK_UPDATE: "" };
  const { exitCode, stdout, stderr } = runNode([...COMMANDS[program], ...args.split(" ")], { env });
  ok(exitCode === 0, name, stdout, stderr);
  if (name === "seeded-bugs.js")
    is(stdout.match(/^ok .* goes red$/gm)?.length, 30, "six bugs in each of five tools");
}

doneTesting();
