// Crashes that come from the library's side, and not from the callback.
import tape from "tape";
import { doneTesting, is, withTape } from "proofmark";
import { throwing } from "../../support/throwing.js";
import { crashes } from "./support.js";

class Broken extends tape.Test {
  run = throwing(new Error("in an extension"));
}
await crashes(
  () => withTape({ Test: Broken }, (t) => t.pass()),
  "Error: in an extension",
  "a test that cannot start",
);

const done = [];
const hangs = (t) => {
  t.teardown(() => done.push("torn down"));
  t.timeoutAfter(1);
  return new Promise(() => {});
};
await crashes(() => withTape(tape, hangs), "Error: withTape timed out after 1ms", "a timeout");
is(done, ["torn down", "torn down"], "runs the teardowns");

doneTesting();
