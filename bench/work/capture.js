import { is, lineNum, runTests } from "proofmark";

const size = Number(process.argv[2]);
const failing = () => is(1, 2, "n");
const line = lineNum(-1);

await globalThis.timed(() => {
  let seen = 0;
  for (let turn = 0; turn < size; turn++) {
    const [result] = runTests(failing).results;
    if (!result.ok && result.line === line && result.diag.includes("expected: 2")) seen++;
  }
  return seen;
}, size);
