import { classNames } from "../../text/class.js";
import { copyArgs } from "../values/copy.js";
import { STRANGE_TEXT } from "../values/related.js";
import { walk } from "../values/walk.js";
import type { Example } from "../varier.js";
import { subjectBeing, type Variation } from "./variation.js";

let otherRealm: Record<string, { prototype: object } | undefined> | undefined;

/** The passing case, with a subject that only coercion, or a method of the same name, makes a number or a string. */
export function withOtherType(example: Example, failing: readonly Example[]): Variation[] {
  const [subject, expected] = example.args;
  const wrong = failing.find(({ args }) => typeof args[0] === typeof subject)?.args[0];
  const passes = (what: string, other: unknown, control: unknown): Variation => ({
    kind: "other type",
    example,
    edit: subjectBeing(other),
    suspect: "pass",
    ifFails: [subjectBeing(control)],
    problem: `The passing case still passes with ${what}.`,
  });
  if (typeof subject === "number" && typeof wrong === "number")
    return [passes("its number as a text", String(subject), String(wrong))];
  if (typeof subject !== "string" || wrong === undefined) return [];
  const member = typeof expected === "string" ? expected : subject;
  return [passes("a list in place of its text", [member], [STRANGE_TEXT])];
}

/** The passing case, with its lists, Dates and other data made in another realm. `instanceof` knows none of them. */
export function fromOtherRealm(example: Example): Variation[] {
  if (dataIn(example.args).length === 0) return [];
  const problem = "The passing case fails with objects from another realm, as Node's own are under Jest.";
  // The control leaves out an assertion that knows an object by its identity.
  return [{ kind: "other realm", example, edit: moved, suspect: "fail", ifPasses: [copyArgs], problem }];
}

function moved(args: readonly unknown[]): unknown[] {
  otherRealm ??= process.getBuiltinModule("node:vm").runInNewContext("this") as NonNullable<
    typeof otherRealm
  >;
  const copies = copyArgs(args);
  for (const object of dataIn(copies)) {
    const twin = otherRealm[classNames(object)[0] ?? ""];
    if (twin) Reflect.setPrototypeOf(object, twin.prototype);
  }
  return copies;
}

function dataIn(args: readonly unknown[]): object[] {
  const visits = [...walk(args, (kind) => kind === "data")];
  return visits.flatMap(([object, { kind }]) => (kind === "data" ? [object] : []));
}
