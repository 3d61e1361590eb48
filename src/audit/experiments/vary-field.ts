import { isContainer, isRecord, memberAt, membersOf, replaceAt } from "../values/parts.js";
import { expectedParts } from "../values/related.js";
import type { Edit } from "../values/simpler.js";
import type { Example } from "../varier.js";
import type { Variation } from "./variation.js";

/** The passing case, where it names a field of its subject, with a field that is hard to look up. */
export function withOddField(example: Example): Variation[] {
  const [subject] = example.args;
  if (!isRecord(subject)) return [];
  // The name may be a path, such as "a.b".
  const stepsOf = (name: string): string[] => (Object.hasOwn(subject, name) ? [name] : name.split("."));
  const named = expectedParts(example.args).find(
    ({ value }) => typeof value === "string" && Object.hasOwn(subject, stepsOf(value)[0] ?? ""),
  );
  if (!named) return [];
  const steps = stepsOf(named.value as string);
  const value = steps.reduce<unknown>(memberAt, subject);
  const others = Object.fromEntries(membersOf(subject).filter(([key]) => key !== steps[0]));
  const askingFor =
    (name: string, fields: object): Edit =>
    (args) =>
      replaceAt(replaceAt(args, named.path, name), [0], { ...others, ...fields });
  const renamed = (name: string): Edit => askingFor(name, { [name]: value });
  const holding = (other: unknown): Edit => askingFor("other", { other });

  const inherited: Variation = {
    kind: "inherited key",
    example,
    edit: askingFor("toString", {}),
    suspect: "pass",
    ifFails: [askingFor("other", {})],
    problem: "It finds a key that the subject only inherits.",
  };
  const oddKeys = ["", "hasOwnProperty", "0"].map((name): Variation => ({
    kind: "odd key",
    example,
    edit: renamed(name),
    suspect: "fail",
    ifPasses: [renamed("other")],
    problem: "The passing case fails when its key is empty or special.",
  }));
  const falsyValues = [0, "", false, null, undefined].map((other): Variation => ({
    kind: "falsy field",
    example,
    edit: holding(other),
    suspect: "fail",
    ifPasses: [holding(17), holding("abc")],
    problem: "The passing case fails when the field that it names is falsy.",
  }));
  return [inherited, ...oddKeys, ...(isContainer(value) ? [] : falsyValues)];
}
