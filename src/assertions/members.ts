import { type Check, failed, PASSED } from "../text/check.js";
import { firstFew } from "../text/shorten.js";
import { showInline } from "../text/show-bounded.js";
import { refuse, UsageError } from "../text/usage.js";

/** One thing, or a list of them. */
export type OneOrMany<Item> = Item | readonly Item[];

/** The name of a property. */
export type Member = string | symbol;

const PROBLEMS_SHOWN = 20;

/** One item or several, as a list. An empty list is refused, since everything would meet it. */
export function toList(subject: string, items: unknown): unknown[] {
  const list: unknown[] = Array.isArray(items) ? Array.from(items) : [items];
  return list.length > 0 ? list : refuse(subject, "a list of at least one", items);
}

/** {@link toList} for the names of properties. */
export function toMembers(subject: string, names: unknown): Member[] {
  return toList(subject, names).map((name) =>
    isMember(name) ? name : refuse(subject, "strings or symbols", name),
  );
}

/** Whether a value can name a property. */
export function isMember(name: unknown): name is Member {
  return typeof name === "string" || typeof name === "symbol";
}

/** Refuses a function that nothing can be an instance of, such as an arrow, and anything else. */
export function checkClass(subject: string, value: unknown): void {
  if (typeof value !== "function" || !value.prototype) refuse(subject, "a class", value);
}

/** Refuses a list that was spread over the arguments: all but its first item would go unchecked. */
export function checkNoMore(tool: string, surplus: readonly unknown[]): void {
  if (surplus.length === 0) return;
  throw new UsageError(`${tool} takes three arguments at most. Put what it is to check in one array.`);
}

/** Passes if there are no problems. If there are, it shows the thing, and then a line for each. */
export function checkProblems(thing: unknown, problems: readonly string[]): Check {
  if (problems.length === 0) return PASSED;
  const lines = firstFew(problems, "", String, PROBLEMS_SHOWN);
  return failed(() => [`    ${showInline(thing)}`, ...lines].join("\n        "));
}
