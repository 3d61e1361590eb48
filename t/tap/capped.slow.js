import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { doneTesting, is } from "proofmark";

// stream, its number of results, and its last problem
const STREAMS = [
  ["results", 3_000_000],
  ["hashes", 1],
  ["braces", 1],
  ["yamlErrors", 1],
  ["plan", 1, "Planned 99999999999 tests but ran 1."],
  ["line", 1, "The line is longer than the limit of 10000000 characters."],
  ["depth", 0, "Subtests are nested deeper than the limit of 100 levels."],
  ["yamlLength", 1, "The YAML block is longer than the limit of 1000000 characters."],
  ["yamlTokens", 1, "The YAML block has more than the limit of 100000 tokens."],
  ["yamlDepth", 1, "The YAML block is nested deeper than the limit of 100 levels."],
  ["yamlAliases", 1, "The YAML block has more than the limit of 1000 aliases."],
  ["yamlExpansion", 1, "The YAML block's aliases expand to more than the limit of 10000000 characters."],
  ["scatterWithin", 1_000_001, "Planned 99999999999 tests but ran 1000001."],
  ["scatter", 1_000_001, "Result numbers are scattered over more than the limit of 1000000 ranges of 30."],
  ["problems", 0, "There are more problems than the limit of 1000. The rest are not listed."],
];
for (const [name, total, last] of STREAMS) {
  const args = ["--max-old-space-size=128", "t/tap/fixtures/capped.js", name];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 60_000 });
  is(stdout.trim(), JSON.stringify({ ok: !last, total, last }), `${name}, in a 128 MB heap`);
}

doneTesting();
