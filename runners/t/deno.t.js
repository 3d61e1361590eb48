import { doneTesting, is, like } from "proofmark";
import { checkGreen, checkLayers, hostFixture, LOST } from "../support/layers.js";
import { DENO, run, runUnder } from "../support/run.js";

const test = (name) => run([DENO[0], "test", "--no-lock", "--no-check", hostFixture(name)]);

checkLayers(runUnder("deno", hostFixture("deno.js")), 11);
checkGreen("deno");
is(test("green.js").exitCode, 0, "it needs no permission");

for (const [name, cause] of [
  ["deno-lost.js", LOST],
  ["outside.js", /testTest was not called/],
]) {
  const { exitCode, output } = test(name);
  is(exitCode, 1, `${name} fails`);
  like(output, cause, "and names the cause");
}

doneTesting();
