import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { doneTesting, testscriptOk } from "proofmark";

const [size, tool, row] = [Number(process.argv[2]), process.argv[3], process.argv[4]];
const script = join(import.meta.dirname, row === "subprocess" ? "small.js" : "small-plain.js");
const source = readFileSync(script, "utf8");

const exitsWith = async (code, file) => (await once(spawn(process.execPath, [file]), "close"))[0] === code;
const runs = {
  testscriptOk: () => testscriptOk(source, 2),
  alone: () => exitsWith(1, script),
  bare: () => exitsWith(0, join(import.meta.dirname, "empty.js")),
};

for (let turn = 0; turn < 3; turn++) await runs[tool]();
await globalThis.timed(async () => {
  let passed = 0;
  for (let turn = 0; turn < size; turn++) if (await runs[tool]()) passed++;
  return passed;
}, size);
if (tool === "testscriptOk") doneTesting();
