import { chaiPlugin } from "../support/forms.js";
import { called, earlySinonSpy } from "../support/spies.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "called crashes on a spy whose function has a property named proxy",
  library: "sinon-chai",
  faulty: "2.3.0",
  mended: "2.3.1",
  source: "commit 3d819a6",
  heldBack: true,
  forms: chaiPlugin((to) => to.have.been.called),
  passing: () => [called(earlySinonSpy())],
  failing: () => [earlySinonSpy()],
  reproduce: ({ assert }) => {
    const controller = Object.assign(() => {}, { proxy() {} });
    return crashes(() => assert(called(earlySinonSpy(controller))));
  },
};
