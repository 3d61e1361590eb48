import { doneTesting, is } from "proofmark";
import { runUnder, titles } from "../support/run.js";

const result = runUnder("jest29", "t/fixtures/jest29.cjs");
is([result.exitCode, titles(result, false), titles(result, true)], [1, ["wrong"], ["right"]]);

doneTesting();
