import { should } from "../support/forms.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "size crashes where should is not added to every object",
  library: "should",
  faulty: "13.2.0",
  mended: "13.2.1",
  source: "changelog of 13.2.1",
  heldBack: true,
  forms: should("size"),
  passing: [{ a: 1, b: 2 }, 2],
  failing: [{ a: 1, b: 2 }, 3],
  reproduce: ({ assert }) => {
    const getter = Object.getOwnPropertyDescriptor(Object.prototype, "should");
    delete Object.prototype.should;
    try {
      return crashes(() => assert([1], 1));
    } finally {
      Object.defineProperty(Object.prototype, "should", getter);
    }
  },
};
