import { jestExtended } from "../support/forms.js";
import { require } from "../support/load.js";
import { called, jestMock } from "../support/spies.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: "The failure of .not.toHaveBeenCalledOnceWith swaps the expected arguments and the received ones",
  library: "jest-extended",
  faulty: "3.2.4",
  mended: "4.0.0",
  source: "commit 7f93453",
  heldBack: true,
  // The mended release also renames the matcher.
  forms: (alias) =>
    jestExtended(alias.endsWith("3.2.4") ? "toHaveBeenCalledOnceWith" : "toHaveBeenCalledExactlyOnceWith")(
      alias,
    ),
  passing: () => [called(jestMock(), "hello"), "hello"],
  failing: () => [called(jestMock(), "hello"), "bye"],
  reproduce: ({ negated }) => {
    const anyNumber = require("expect").expect.any(Number);
    return /called exactly once with \[Any<Number>\]/.test(
      messageOf(() => negated(called(jestMock(), 7), anyNumber)),
    );
  },
};
