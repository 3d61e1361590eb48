import { jestExpect } from "../support/forms.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "toMatchObject crashes on an object whose iterator cannot be started",
  library: "expect",
  faulty: "30.3.0",
  mended: "30.4.0",
  source: "changelog of 30.4.0",
  heldBack: true,
  forms: jestExpect("toMatchObject"),
  passing: [{ a: 1, b: 2 }, { a: 1 }],
  failing: [{ a: 1, b: 2 }, { a: 2 }],
  reproduce: ({ assert }) => {
    const list = { [Symbol.iterator]: Int16Array.prototype.values };
    return crashes(() => assert({ list }, { list }));
  },
};
