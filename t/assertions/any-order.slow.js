// Patterns that nothing tells apart have to be tried on each value.
import { doneTesting, linesOk } from "proofmark";
import { refuses } from "../support/refuses.js";
import { range } from "./verdicts.js";

const lines = range(4600, String);
const patterns = lines.map((line) => new RegExp(`^${line}$`));
linesOk(lines.join("\n"), patterns, { order: "any" }, "patterns that come in order need few trials");
refuses(
  () => linesOk(lines.join("\n"), patterns.toReversed(), { order: "any" }),
  /^Matching in any order is limited to 10000000 trials, and 4600 items against 4600 values need more\./,
);

doneTesting();
