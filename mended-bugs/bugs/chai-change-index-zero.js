import { chai } from "../support/forms.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "change takes the index 0 for no property at all",
  library: "chai",
  faulty: "6.2.2",
  mended: "6.3.0",
  source: "code of 6.3.0",
  heldBack: true,
  forms: chai((to, ...args) => to.change(...args)),
  passing: () => {
    const counter = { count: 1 };
    return [() => counter.count++, counter, "count"];
  },
  failing: () => [() => {}, { count: 1 }, "count"],
  reproduce: ({ assert }) => {
    const counts = [1];
    return fails(() => assert(() => counts[0]++, counts, 0));
  },
};
