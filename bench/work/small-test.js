// @ts-check
import { doneTesting, is, ok } from "proofmark";

ok(true, "first");
is({ a: [1] }, { a: [1] }, "second");
doneTesting();
