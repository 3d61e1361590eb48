import { expect } from "expect";
import { checkTest, doneTesting } from "proofmark";

const [size, tool] = [Number(process.argv[2]), process.argv[3]];
const message = "expected 3 to be even";
let worded = 0;
expect.extend({
  toBeEven: (n) => ({ pass: n % 2 === 0, message: () => (worded++, `expected ${n} to be even`) }),
});

const failing = () => expect(3).toBeEven();
const checks = {
  checkTest: () => checkTest(failing, { ok: false, diag: message }),
  toThrow: () => expect(failing).toThrow(message),
  tryCatch() {
    try {
      failing();
    } catch (error) {
      if (error.message !== message) throw error;
    }
  },
};

await globalThis.timed(() => {
  for (let turn = 0; turn < size; turn++) checks[tool]();
  return worded;
}, size);
if (tool === "checkTest") doneTesting(size);
