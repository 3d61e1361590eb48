import { unexpected } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "to satisfy returns where only a Symbol key differs, and throws later where nothing can catch it",
  library: "unexpected",
  faulty: "13.2.0",
  mended: "13.2.1",
  source: "commit d7018a0",
  heldBack: true,
  forms: unexpected("to satisfy", "not to satisfy"),
  passing: [{ a: 1, b: 2 }, { a: 1 }],
  failing: [{ a: 1, b: 2 }, { a: 2 }],
  reproduce: ({ assert }) => {
    const key = Symbol("key");
    return passes(() => assert({ [key]: 1 }, { [key]: 2 }));
  },
};
