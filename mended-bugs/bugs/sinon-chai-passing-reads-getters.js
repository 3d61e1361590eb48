import { chaiPlugin } from "../support/forms.js";
import { called, earlySinonSpy } from "../support/spies.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "calledWith runs the getters of an argument although it passes, and throws what they throw",
  library: "sinon-chai",
  faulty: "2.5.0",
  mended: "2.6.0",
  source: "commit 9d72b16",
  heldBack: true,
  forms: chaiPlugin((to, ...args) => to.have.been.calledWith(...args)),
  passing: () => [called(earlySinonSpy(), "hello"), "hello"],
  failing: () => [called(earlySinonSpy(), "hello"), "bye"],
  reproduce: ({ assert }) => {
    const stream = {
      get size() {
        throw new RangeError("closed");
      },
    };
    return crashes(() => assert(called(earlySinonSpy(), stream), stream));
  },
};
