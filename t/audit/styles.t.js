import { doneTesting } from "proofmark";
import { CASES } from "./fixtures/cases.js";
import { finds } from "./fixtures/finds.js";
import { STYLES } from "./fixtures/styles.js";

for (const [style, write] of Object.entries(STYLES)) {
  for (const [title, { check, finds: expected, ...cases }] of Object.entries(CASES))
    await finds({ ...write(check), ...cases }, expected, `${style}: ${title}`);
}

doneTesting();
