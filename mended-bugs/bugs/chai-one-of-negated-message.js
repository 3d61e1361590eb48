import { chai } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: 'The failure of not.deep.oneOf lacks its "not"',
  library: "chai",
  faulty: "6.2.2",
  mended: "6.3.0",
  source: "commit 53f9484",
  forms: chai((to, list) => to.deep.oneOf(list)),
  passing: [{ a: 1 }, [{ a: 1 }, { a: 2 }]],
  failing: [{ a: 3 }, [{ a: 1 }, { a: 2 }]],
  reproduce: ({ negated }) => messageOf(() => negated(1, [1])).includes("to deeply equal"),
};
