import { chaiPlugin } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

const fruit = { type: "object", required: ["name"], properties: { name: { type: "string" } } };

export default {
  bug: "A failure lists none of the missing schemas where there are several",
  library: "chai-json-schema",
  faulty: "1.3.0",
  mended: "1.4.0",
  source: "commit e2c67ae",
  heldBack: true,
  forms: chaiPlugin((to, schema) => to.be.jsonSchema(schema)),
  passing: [{ name: "apple" }, fruit],
  failing: [{ name: 5 }, fruit],
  reproduce: ({ assert }) => {
    const schema = { properties: { a: { $ref: "first" }, b: { $ref: "second" } } };
    return messageOf(() => assert({ a: 1, b: 2 }, schema)).endsWith("missing 2 schemas:");
  },
};
