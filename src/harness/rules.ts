import path from "node:path";
import { refuse } from "../text/usage.js";
import { globPattern } from "./glob.js";

/** Which files may run side by side (`par`), and which one after another (`seq`). A string is a pattern. */
export type Rules = { par: RuleItems } | { seq: RuleItems };
type RuleItems = string | Rules | readonly (string | Rules)[];

/** A rule with files in place of its patterns. A file stays in it until it has ended. */
interface Step {
  inTurn: boolean;
  items: (string | Step)[];
}

/** Refuses anything but rules. */
export function checkRules(subject: string, rules: unknown): void {
  const [entry, another] = typeof rules === "object" && rules !== null ? Object.entries(rules) : [];
  if (!entry || another || !["par", "seq"].includes(entry[0])) {
    refuse(subject, "made of patterns, and of rules that each have one key, par or seq", rules);
  }
  for (const item of [entry[1] as unknown].flat()) {
    if (typeof item === "string") globPattern(item);
    else checkRules(subject, item);
  }
}

/** A file's name as patterns see it: from the working directory, and with `/` between its parts. */
export function nameForRules(file: string, cwd: string, paths: path.PlatformPath = path): string {
  return paths.relative(cwd, paths.resolve(cwd, file)).split(paths.sep).join("/");
}

/** Starts files as prove does under the same rules. */
export class RuleScheduler {
  readonly #schedule: Step;
  readonly #started = new Set<string>();

  constructor(files: readonly string[], rules: Rules) {
    const unclaimed = new Map(files.map((file) => [file, nameForRules(file, process.cwd())]));
    const step = stepOf(rules, unclaimed);
    // A file that no rule names runs alone, at the end.
    this.#schedule = { inTurn: true, items: [step, ...unclaimed.keys()] };
  }

  next(running: readonly string[]): string | undefined {
    this.#dropEnded(this.#schedule, running);
    const file = this.#firstReady(this.#schedule);
    if (file !== undefined) this.#started.add(file);
    return file;
  }

  /** Says whether anything is left of the step. */
  #dropEnded(step: Step, running: readonly string[]): boolean {
    step.items = step.items.filter((item) =>
      typeof item === "string"
        ? !this.#started.has(item) || running.includes(item)
        : this.#dropEnded(item, running),
    );
    return step.items.length > 0;
  }

  #firstReady({ inTurn, items }: Step): string | undefined {
    const open = inTurn ? items.slice(0, 1) : items;
    // As under prove, a rule's own files go before those of the rules inside it.
    let file = open.find((item): item is string => typeof item === "string" && !this.#started.has(item));
    for (const item of open) if (typeof item !== "string") file ??= this.#firstReady(item);
    return file;
  }
}

/** Each file goes to the first pattern that matches it, and leaves `unclaimed`. */
function stepOf(rules: Rules, unclaimed: Map<string, string>): Step {
  const items = ["seq" in rules ? rules.seq : rules.par].flat().flatMap((item): Step["items"] => {
    if (typeof item !== "string") return [stepOf(item, unclaimed)];
    const pattern = globPattern(item.replace(/^(\.\/)+/, ""));
    const matches = [...unclaimed].filter((names) => names.some((name) => pattern.test(name)));
    for (const [file] of matches) unclaimed.delete(file);
    return matches.map(([file]) => file);
  });
  return { inTurn: "seq" in rules, items };
}
