import { jestExtended } from "../support/forms.js";
import { called, jestMock } from "../support/spies.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "A mock passes toHaveBeenCalledBefore one that was never called",
  library: "jest-extended",
  faulty: "2.0.0",
  mended: "2.1.0",
  source: "commit ebf5cb5",
  heldBack: true,
  forms: jestExtended("toHaveBeenCalledBefore"),
  passing: () => [called(jestMock()), called(jestMock())],
  failing: () => [called(jestMock()), called(jestMock())].reverse(),
  reproduce: ({ assert }) => passes(() => assert(called(jestMock()), jestMock())),
};
