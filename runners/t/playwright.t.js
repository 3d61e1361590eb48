import { doneTesting } from "proofmark";
import { checkGreen, checkLayers, hostFixture, LOST } from "../support/layers.js";
import { runUnder } from "../support/run.js";

checkLayers(runUnder("playwright", hostFixture("playwright.js")), 19, {
  "red: a soft failure outside a capture": /Expected: 2/,
  "red: forgets testTest in afterEach": /testTest was not called/,
  "red: fails in a promise": LOST,
});
checkGreen("playwright");

doneTesting();
