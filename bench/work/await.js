import { test } from "node:test";

const size = Number(process.argv[2]);
const { ok } = await import(process.argv[3]);

test("awaits", async () => {
  ok(true);
  await globalThis.timed(async () => {
    let sum = 0;
    for (let turn = 0; turn < size; turn++) sum += await 1;
    return sum;
  }, size);
});
