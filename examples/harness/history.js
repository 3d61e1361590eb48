// A plugin that logs results over time, and names the files whose verdict has changed since their last run.
//   proofmark -P ./history.js=history.jsonl
import { appendFileSync, existsSync, readFileSync } from "node:fs";

/** @type {import("proofmark/harness").Plugin["load"]} */
export function load(run, [log = "test-history.jsonl"]) {
  const lines = existsSync(log) ? readFileSync(log, "utf8").split("\n").filter(Boolean) : [];
  const passedBefore = new Map(lines.map((line) => JSON.parse(line)).map(({ file, ok }) => [file, ok]));

  run.on("afterTest", ({ file, ok, cancelled, tap, startedAt, durationMs }) => {
    if (cancelled) return;
    const entry = {
      time: new Date(startedAt),
      file,
      ok,
      tests: tap.counts.total,
      ms: Math.round(durationMs),
    };
    appendFileSync(log, `${JSON.stringify(entry)}\n`);
    if (passedBefore.get(file) === !ok) run.output.writeError(`${file} ${ok ? "passes" : "fails"} now.\n`);
  });
}
