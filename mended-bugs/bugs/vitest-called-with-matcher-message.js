import { require } from "../support/load.js";
import { called, vitestMock } from "../support/spies.js";
import { messageOf } from "../support/verdicts.js";
import { vitestExpect } from "../support/vitest.js";

export default {
  bug: "The failure of toHaveBeenCalledWith marks an argument as different that met its asymmetric matcher",
  library: "@vitest/expect",
  faulty: "5.1.0",
  mended: "5.1.1",
  source: "code of 5.1.1",
  heldBack: true,
  forms: vitestExpect("toHaveBeenCalledWith"),
  passing: () => [called(vitestMock(), "apples", 10), "apples", 10],
  failing: () => [called(vitestMock(), "apples", 10), "apples", 20],
  reproduce: ({ assert }) => {
    const anyString = new (require("expect-5.1.1").Any)(String);
    return /^\+\s+"pears"/m.test(messageOf(() => assert(called(vitestMock(), "pears", 1), anyString, 2)));
  },
};
