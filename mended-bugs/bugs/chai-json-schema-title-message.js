import { chaiPlugin } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

const fruit = { type: "object", required: ["name"], properties: { name: { type: "string" } } };

export default {
  bug: 'A failure puts "undefined" before the title of a schema that has no id',
  library: "chai-json-schema",
  faulty: "1.0.4",
  mended: "1.0.7",
  source: "commit 2455e34",
  heldBack: true,
  forms: chaiPlugin((to, schema) => to.be.jsonSchema(schema)),
  passing: [{ name: "apple" }, fruit],
  failing: [{ name: 5 }, fruit],
  reproduce: ({ assert }) =>
    messageOf(() => assert(1, { title: "Name", type: "string" })).includes("undefinedName"),
};
