// The wrapper: an assertion as a silent check, in a program that is no test.
import { testWrap } from "proofmark";
import { assertSorted } from "./tools.js";

const checkSorted = testWrap(assertSorted);

for (const data of [[1, 2, 3], [1, 3, 2], null]) {
  const result = checkSorted(data);
  console.log(JSON.stringify(data), result.isSuccess ? "is sorted" : `${result.outcome}: ${result.diag}`);
}
