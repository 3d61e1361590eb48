import { should } from "../support/forms.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "match crashes on null where it expects an object",
  library: "should",
  faulty: "8.0.0",
  mended: "8.0.1",
  source: "changelog of 8.0.1",
  forms: should("match"),
  passing: [{ name: "Ann", age: 30 }, { age: 30 }],
  failing: [{ name: "Ann", age: 30 }, { age: 31 }],
  reproduce: ({ assert }) => crashes(() => assert({ a: null }, { a: { b: 1 } })),
};
