import { chaiPlugin } from "../support/forms.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "like overflows the stack on an object that holds itself",
  library: "chai-like",
  faulty: "0.2.14",
  mended: "1.1.1",
  source: "commit 3a63173",
  forms: chaiPlugin((to, expected) => to.be.like(expected)),
  passing: [{ id: 1, name: "Ann" }, { name: "Ann" }],
  failing: [{ id: 1, name: "Ann" }, { name: "Bob" }],
  reproduce: ({ assert }) => {
    const loop = {};
    loop.self = loop;
    return crashes(() => assert(loop, loop));
  },
};
