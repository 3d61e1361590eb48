import { jestExpect } from "../support/forms.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "toMatch with a global RegExp fails the second time",
  library: "expect",
  faulty: "24.9.0",
  mended: "25.1.0",
  source: "changelog of 25.1.0",
  forms: jestExpect("toMatch"),
  passing: ["foobar", /^foo/],
  failing: ["foobar", /^bar/],
  reproduce: ({ assert }) => {
    const pattern = /foo/g;
    assert("foo", pattern);
    return fails(() => assert("foo", pattern));
  },
};
