// A short, seeded run. `npm run fuzz -- [RUNS] [SEED]` makes a long one, by default with a new seed.
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { doneTesting, note, ok } from "proofmark";
import { PARSER_PROPERTIES } from "./fuzz/parser.js";
import { CALLS, ROUND_TRIP } from "./fuzz/writer.js";

const [mode, ...numbers] = process.argv.slice(2);
const defaults = mode === "--long" ? [100_000, Date.now() % 2 ** 31] : [1000, 1];
const [runs, seed] = defaults.map((value, index) => Number(numbers[index] ?? value));
if (!(runs >= 1 && Number.isInteger(seed))) throw new Error("Usage: npm run fuzz -- [RUNS] [SEED]");
note(`To replay: npm run fuzz -- ${runs} ${seed}`);

for (const [name, property] of Object.entries(PARSER_PROPERTIES)) check(name, property, { numRuns: runs });
// Shrinking would start a process at each step, and the failed assertion shows the call anyway.
check("what is written is read back", ROUND_TRIP, {
  numRuns: Math.ceil((runs * 2) / CALLS),
  endOnFailure: true,
});

doneTesting();

function check(name, property, options) {
  // Only the engine's own watchdog can end a loop that never yields.
  const run = () => fc.check(property, { seed, ...options });
  const { failed, errorInstance, counterexample } = runInNewContext(
    "run()",
    { run },
    { timeout: 120_000 + runs * 50 },
  );
  ok(!failed, name, errorInstance?.message, fc.stringify(counterexample).slice(0, 2000));
}
