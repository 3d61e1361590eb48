import { should } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "containDeep takes a string for a list that holds it",
  library: "should",
  faulty: "13.1.2",
  mended: "13.1.3",
  source: "changelog of 13.1.3",
  forms: should("containDeep"),
  passing: [{ a: { b: 1, c: 2 } }, { a: { b: 1 } }],
  failing: [{ a: { b: 1, c: 2 } }, { a: { b: 2 } }],
  reproduce: ({ assert }) => passes(() => assert({ a: "hello" }, { a: ["hello"] })),
};
