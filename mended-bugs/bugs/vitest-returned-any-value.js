import { called, vitestMock } from "../support/spies.js";
import { passes } from "../support/verdicts.js";
import { vitestExpect } from "../support/vitest.js";

export default {
  bug: "returned ignores the value that it is given",
  library: "@vitest/expect",
  faulty: "5.0.3",
  mended: "5.1.0",
  source: "code of 5.0.4",
  heldBack: true,
  forms: vitestExpect("returned"),
  passing: () => [called(vitestMock(() => "done")), "done"],
  failing: () => [vitestMock(() => "done"), "done"],
  reproduce: ({ assert }) => passes(() => assert(called(vitestMock(() => 1)), 2)),
};
