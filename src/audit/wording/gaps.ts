import { show } from "../../text/show.js";
import type { Run } from "../call.js";
import type { Plan } from "../spec.js";
import type { Doubt } from "../symptom.js";
import { HINT, matcherOf, textOf } from "./text.js";

/** What a plain failure's message seems to get wrong or to leave out. */
export function gapsIn(run: Run, plan: Plan): Doubt[] {
  const [text, { name }] = [textOf(run), matcherOf(run, plan)];
  const doubts: Doubt[] = [];
  const add = (kind: Doubt["kind"], problem: string): unknown =>
    doubts.push({ kind, run, problem, quote: text });

  // A matcher may be registered under a second name.
  const [, , nameInHint] = HINT.exec(run.said) ?? [];
  if (name !== undefined && nameInHint !== undefined && nameInHint !== name)
    add("wrong name", `Its message calls it ${nameInHint}, but it was called as ${name}.`);

  const [hole] = /(?<!\bbe |\bor )\b(undefined|NaN)\b/.exec(text.replace(HINT, "")) ?? [];
  if (
    hole &&
    !show([run.args, name, run.actual]).includes(hole) &&
    run.args.every((arg) => Object(arg) !== arg)
  )
    add("undefined in message", `Its message says ${hole}, which is in none of its arguments.`);

  const [, expected, ...rest] = run.args;
  const [word] = typeof expected === "string" ? (expected.match(/[a-z]{3,}/gi) ?? []) : [];
  const showsIt = (said: string): boolean =>
    said.includes(String(expected)) || (said.includes(String(word)) && !/[<>]/.test(String(expected)));
  if (word && rest.length === 0 && !run.emitted && run.expected === undefined && !showsIt(text))
    add("silent on expectation", "Its message does not show the text that was expected.");
  return doubts;
}
