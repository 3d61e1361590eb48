import { should } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "A number or null matches any RegExp",
  library: "should",
  faulty: "11.2.0",
  mended: "11.2.1",
  source: "changelog of 11.2.1",
  forms: should("match"),
  passing: ["foobar", /^foo/],
  failing: ["foobar", /^bar/],
  reproduce: ({ assert }) => passes(() => assert(7, /^foo/)),
};
