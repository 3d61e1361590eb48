import { doneTesting, is } from "proofmark";

const size = Number(process.argv[2]);
for (let n = 0; n < size; n++) is(n, n, "same");
doneTesting(size);
