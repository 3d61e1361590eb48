import { adapt, auditOk, checkTest, doneTesting } from "proofmark";

// expect.js and chai have a class of this name too, and a plain error in their plugins is a refusal.
class Assertion {
  constructor(value) {
    this.value = value;
  }

  toBe(expected) {
    if (this.value !== expected) throw new Error("another value");
  }
}
const isOne = (value) => new Assertion(value).toBe(1);

checkTest(() => adapt(isOne)(2), { ok: false }, "a home-made class fails by throwing an Error");
await auditOk({ assert: isOne, passes: [[1]], fails: [[2]] }, "and the audit takes that for its way to fail");

doneTesting();
