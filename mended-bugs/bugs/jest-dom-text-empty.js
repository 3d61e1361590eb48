import { element } from "../support/dom.js";
import { jestDom } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: 'Any element passes toHaveTextContent("")',
  library: "@testing-library/jest-dom",
  faulty: "4.1.0",
  mended: "4.1.1",
  source: "commit cdc8a06",
  forms: jestDom("toHaveTextContent"),
  passing: () => [element("<p>Hello world</p>"), "Hello"],
  failing: () => [element("<p>Hello world</p>"), "Goodbye"],
  reproduce: ({ assert }) => passes(() => assert(element("<p>Hello</p>"), "")),
};
