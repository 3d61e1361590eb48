// A long run's results are kept in packed pages.
import { createBuilder, doneTesting, is } from "proofmark";
import { recorder } from "./support.js";

const ledger = createBuilder({ output: recorder(), failureOutput: recorder() });
for (let number = 1; number <= 1030; number++) ledger.ok(number !== 600, `t${number}`);
const names = () => ledger.details().map(({ name }) => name);
const upTo = (count) => Array.from({ length: count }, (_, index) => `t${index + 1}`);
is([names(), ledger.summary().indexOf(false)], [upTo(1030), 599], "a long run's results are all kept");
for (const count of [1027, 1024, 700, 512, 3]) {
  ledger.currentTest(count);
  is(names(), upTo(count), `and can be cut back to ${count}`);
}

doneTesting();
