import { chaiPlugin } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: "The failure of equalTime shows two times alike that differ by milliseconds",
  library: "chai-datetime",
  faulty: "1.8.0",
  mended: "1.8.1",
  source: "commit 789ead9",
  heldBack: true,
  forms: chaiPlugin((to, time) => to.equalTime(time)),
  passing: [new Date(2013, 4, 30, 16, 5), new Date(2013, 4, 30, 16, 5)],
  failing: [new Date(2013, 4, 30, 16, 5), new Date(2013, 4, 30, 16, 6)],
  reproduce: ({ assert }) =>
    /^expected (.+) to equal \1$/.test(messageOf(() => assert(new Date(100), new Date(200)))),
};
