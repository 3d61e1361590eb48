import { chai } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: "A failure fills in a placeholder that is part of the value",
  library: "chai",
  faulty: "6.2.2",
  mended: "6.3.0",
  source: "code of 6.3.0",
  heldBack: true,
  forms: chai((to, expected) => to.equal(expected)),
  passing: ["foo", "foo"],
  failing: ["foo", "bar"],
  reproduce: ({ assert }) => messageOf(() => assert("#{exp}", "tea")) === "expected ''tea'' to equal 'tea'",
};
