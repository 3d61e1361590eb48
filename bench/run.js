// npm run bench [-- NAME...]: each row beside its peers, in turn, and then at ten times its size.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { rows } from "./rows.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string" }, "no-scale": { type: "boolean" } },
});
const unknown = positionals.filter((name) => !rows.some((row) => row.name === name));
if (unknown.length > 0) throw new Error(`No row is named ${unknown}. Rows: ${rows.map((row) => row.name)}`);

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
// Inside the package, so that generated scripts find "proofmark" by name.
mkdirSync(".tmp", { recursive: true });
const folder = resolve(mkdtempSync(".tmp/bench-"));
try {
  for (const row of rows) if (positionals.length === 0 || positionals.includes(row.name)) report(row);
} finally {
  rmSync(folder, { recursive: true });
}

function report({ name, work, size, scales = true, rounds = 7, ours, peers }) {
  console.log(`\n${name}: ${work}`);
  const present = peers.filter((peer) => peer.available?.() ?? true);
  const [mine, ...theirs] = inTurn(
    [ours, ...present.map((peer) => peer.run)],
    size,
    Number(values.rounds ?? rounds),
  );
  print("proofmark", mine);
  for (const [index, peer] of present.entries())
    print(peer.name, theirs[index], compare(peer, theirs[index].ms / mine.ms));
  for (const peer of peers)
    if (!present.includes(peer)) console.log(`  ${peer.name}: skipped, not installed`);
  if (!scales || values["no-scale"]) return;
  const [large] = inTurn([ours], size * 10, 3);
  print("ten times the size", large, `${(large.ms / mine.ms).toFixed(1)}x the time`);
}

/** A peer with no target is there to explain another's figure. */
function compare({ faster, within }, ratio) {
  const judged = (target, met) => ` (target ${target}x: ${met ? "met" : "MISSED"})`;
  if (faster) return `${ratio.toFixed(2)}x faster${judged(faster, ratio >= faster)}`;
  return `${(1 / ratio).toFixed(2)}x its time${within ? judged(`within ${within}`, 1 / ratio <= within) : ""}`;
}

/** Takes turns, so that a change in the machine's load falls on all alike. */
function inTurn(contenders, size, rounds) {
  const samples = Array.from({ length: rounds }, () => contenders.map((run) => run(size, folder)));
  const median = (index, key) => samples.map((round) => round[index][key]).sort((a, b) => a - b)[rounds >> 1];
  return contenders.map((_, index) => ({ ms: median(index, "ms"), megabytes: median(index, "megabytes") }));
}

function print(name, { ms, megabytes }, verdict = "") {
  const memory = megabytes ? `${megabytes.toFixed(0)} MB` : "";
  console.log(
    `  ${name.padEnd(22)}${ms.toFixed(1).padStart(9)} ms${memory.padStart(9)}  ${verdict}`.trimEnd(),
  );
}
