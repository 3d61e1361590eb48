import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { doneTesting, testscriptOk } from "proofmark";

const [size, tool] = [Number(process.argv[2]), process.argv[3]];
const empty = join(import.meta.dirname, "empty.js");

const source = `
  import { ok } from "proofmark";
  wantTest("pass", "first");
  ok(true, "first");
  wantTest("fail", "second", ...failDiag("second"), "# because");
  ok(false, "second", "because");
`;
const runs = {
  testscriptOk: () => testscriptOk(source, 2),
  bare: async () => (await once(spawn(process.execPath, [empty]), "close"))[0] === 0,
};

for (let turn = 0; turn < 3; turn++) await runs[tool]();
await globalThis.timed(async () => {
  let passed = 0;
  for (let turn = 0; turn < size; turn++) if (await runs[tool]()) passed++;
  return passed;
}, size);
if (tool === "testscriptOk") doneTesting();
