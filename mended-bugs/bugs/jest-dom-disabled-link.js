import { element } from "../support/dom.js";
import { jestDom } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "A link in a disabled fieldset passes toBeDisabled",
  library: "@testing-library/jest-dom",
  faulty: "5.10.0",
  mended: "5.10.1",
  source: "commit 5e39222",
  forms: jestDom("toBeDisabled"),
  passing: () => [element("<button disabled></button>")],
  failing: () => [element("<button></button>")],
  reproduce: ({ assert }) =>
    passes(() => assert(element("<fieldset disabled><a></a></fieldset>").firstChild)),
};
