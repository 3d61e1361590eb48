// A small TAP reporter. It reads the file that is its argument, and has the bug that BUG names.
import { readFileSync } from "node:fs";
import colors from "picocolors";
import { Parser } from "tap-parser";
import { seed } from "./bugs.js";

const seeded = seed(process.env.BUG);
const [red, green] = seeded.colors(colors.red, colors.green);

const parser = new Parser().on("assert", ({ ok, todo, name, diag }) => {
  const pass = seeded.negation(ok || Boolean(todo), Boolean(todo));
  if (seeded.throws(!pass)) throw new Error(name);
  console.log(pass ? green(`✓ ${name}`) : red(`✗ ${name}`));
  if (diag)
    console.log(
      `  ${seeded.words("expected", "wanted")} ${diag.expected}, got ${seeded.actual(diag.actual, diag.expected)}`,
    );
  if (!pass) process.exitCode = seeded.verdict(1, 0);
});
parser.end(readFileSync(process.argv[2], "utf8"));
