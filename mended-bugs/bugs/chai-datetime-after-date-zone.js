import { chaiPlugin } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

function inZone(zone, call) {
  const { TZ } = process.env;
  process.env.TZ = zone;
  try {
    return call();
  } finally {
    if (TZ === undefined) delete process.env.TZ;
    else process.env.TZ = TZ;
  }
}

export default {
  bug: "afterDate goes by the day in UTC, not by the local one",
  library: "chai-datetime",
  faulty: "1.3.0",
  mended: "1.3.1",
  source: "commit effe38b",
  heldBack: true,
  forms: chaiPlugin((to, date) => to.afterDate(date)),
  passing: [new Date(2013, 4, 31), new Date(2013, 4, 30)],
  failing: [new Date(2013, 4, 29), new Date(2013, 4, 30)],
  reproduce: ({ assert }) =>
    inZone("Asia/Tokyo", () => passes(() => assert(new Date(2020, 5, 10, 20), new Date(2020, 5, 10, 2)))),
};
