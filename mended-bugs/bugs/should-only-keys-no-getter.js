import { require } from "../support/load.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "only.keys crashes on an object that does not inherit should",
  library: "should",
  faulty: "13.2.2",
  mended: "13.2.3",
  source: "changelog of 13.2.3",
  heldBack: true,
  forms: (alias) => {
    const wrap = require(alias);
    return {
      assert: (value, ...keys) => void wrap(value).have.only.keys(...keys),
      negated: (value, ...keys) => void wrap(value).not.have.only.keys(...keys),
    };
  },
  passing: [{ a: 1, b: 2 }, "a", "b"],
  failing: [{ a: 1, b: 2 }, "a", "c"],
  reproduce: ({ assert }) => crashes(() => assert(Object.assign(Object.create(null), { a: 1 }), "a")),
};
