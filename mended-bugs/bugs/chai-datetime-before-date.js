import { chaiPlugin } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

const dayOf = (date) => Date.parse(date.toISOString().split("T")[0]);

export default {
  bug: "1 December is beforeDate 31 January of that year",
  library: "chai-datetime",
  faulty: "1.3.0",
  mended: "1.3.1",
  source: "commit 9dfa8ba",
  forms: chaiPlugin((to, expected) => to.beforeDate(expected)),
  passing: [new Date("2020-03-10T12:00Z"), new Date("2020-03-20T12:00Z")],
  failing: [new Date("2020-03-20T12:00Z"), new Date("2020-03-10T12:00Z")],
  agreesWith: (one, other) => dayOf(one) < dayOf(other),
  reproduce: ({ assert }) =>
    passes(() => assert(new Date("2020-12-01T12:00Z"), new Date("2020-01-31T12:00Z"))),
};
