// This assertion is wrong on purpose: it has its bounds the wrong way round, and blames its own line.
import { checkTest, doneTesting, ok } from "proofmark";

const isWithin = (n, low, high) => ok(low <= n && n <= high, "within", `${n} is not in ${high}..${low}`);

checkTest(() => isWithin(5, 1, 3), { ok: false, diag: "5 is not in 1..3" }, "isWithin explains itself");

doneTesting();
