import { chai } from "../support/forms.js";

export default {
  bug: "keys sorts the list that it is given",
  library: "chai",
  faulty: "1.10.0",
  mended: "2.0.0",
  source: "commit 68f3c02",
  forms: chai((to, keys) => to.have.keys(keys)),
  passing: [{ a: 1, b: 2 }, ["a", "b"]],
  failing: [{ a: 1, b: 2 }, ["a", "c"]],
  reproduce: ({ assert }) => {
    const keys = ["b", "a"];
    assert({ a: 1, b: 2 }, keys);
    return keys[0] === "a";
  },
};
