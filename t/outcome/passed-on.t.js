// Some assertions only pass on an error that their caller has caught.
import assert from "node:assert";
import { readFileSync } from "node:fs";
import { doneTesting, is, testWrap, withTape } from "proofmark";
import tape from "tape";

function caught(fn) {
  try {
    return void fn();
  } catch (error) {
    return error;
  }
}
const errors = [
  () => JSON.parse("null").x,
  () => readFileSync("none"),
  () => assert.fail(new Error("no")),
].map(caught);

for (const [name, passOn] of Object.entries({
  "assert.ifError": (error) => assert.ifError(error),
  "tape's t.error": (error) => withTape(tape, (t) => t.error(error)),
  "tape's t.end": (error) => withTape(tape, (t) => t.end(error)),
})) {
  const outcomes = errors.map((error) => testWrap(passOn)(error).outcome);
  is(outcomes, ["crash", "fail", "fail"], `${name}: only an engine's error is a crash`);
}

doneTesting();
