// This matcher is wrong on purpose. Every case in its table holds, but JSON.stringify writes any Set as {}.
import { expect } from "expect";
import { doneTesting, testMatcher } from "proofmark";

function toInclude(list, item) {
  if (!Array.isArray(list)) throw new TypeError("The received value must be an array.");
  const pass = list.some((each) => JSON.stringify(each) === JSON.stringify(item));
  return { pass, message: () => `expected the list ${pass ? "not " : ""}to include the item` };
}

await testMatcher(
  { toInclude },
  { expect, passes: [[[1, 2], 2]], fails: [[[1, 2], 3]], refuses: [["12", 2]], skip: ["crash"] },
);
doneTesting();
