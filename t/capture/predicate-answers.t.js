// Answers that are truthy, and yet do not say that a field is right.
import { expect } from "chai";
import { allOk, checkTest, cmpDeeply, doneTesting, fail, satisfies } from "proofmark";

const asking = (diag) => () => checkTest(() => fail("a", "the reason"), { ok: false, diag });

checkTest(
  asking((diag) => expect(diag)),
  { ok: false, diag: /called no matcher/ },
  "a bare chain of chai's",
);
checkTest(
  asking((diag) => expect(diag).to.include("reason")),
  { ok: true },
  "one that asserts",
);
checkTest(
  asking((diag) => diag.indexOf("other")),
  { ok: false, diag: /returned -1/ },
  "what indexOf gives for none",
);
checkTest(
  asking((diag) => diag.indexOf("reason")),
  { ok: true },
  "and for a text that is there",
);
checkTest(
  () => cmpDeeply(1, satisfies(expect)),
  { ok: false, diag: /No matcher was called/ },
  "in satisfies",
);
checkTest(() => allOk(expect, [1]), { ok: false, diag: /No matcher was called/ }, "in allOk");

doneTesting();
