import { parseArgs } from "node:util";
import { UsageError } from "../text/usage.js";
import { FLAGS, type Flag, type FlagName } from "./flags.js";

/** Words from the command line or an rc file, sorted by kind. */
export class CommandLine {
  readonly paths: string[] = [];
  readonly testArgs: string[] = [];
  readonly #flags: { name: FlagName; value: string }[] = [];

  /** Reads more words, which overrule the earlier ones. `place` names their source in an error. */
  add(words: readonly string[], place = ""): this {
    const divider = words.includes("::") ? words.indexOf("::") : words.length;
    this.testArgs.push(...words.slice(divider + 1));

    const args = words.slice(0, divider).map((word) => (word === "-?" ? "-h" : word));
    for (const token of parseArgs({ args, options: parserOptions(), strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.paths.push(token.value);
      if (token.kind !== "option") continue;
      const problem = problemOf(token);
      if (problem) throw new UsageError(`${problem}${place}. See proofmark --help.`);
      this.#flags.push({ name: token.name as FlagName, value: token.value ?? "" });
    }
    return this;
  }

  has(name: FlagName): boolean {
    return this.#flags.some((flag) => flag.name === name);
  }

  /** Every value given for a flag. */
  all(name: FlagName): string[] {
    return this.#flags.filter((flag) => flag.name === name).map((flag) => flag.value);
  }

  /** The value given last for a flag. */
  last(name: FlagName): string | undefined {
    return this.all(name).at(-1);
  }

  /** Which of these rival flags was given last. */
  lastOf<Name extends FlagName>(...names: Name[]): Name | undefined {
    return this.#flags.findLast((flag) => names.includes(flag.name as Name))?.name as Name | undefined;
  }
}

function parserOptions(): Record<string, { type: "string" | "boolean"; short?: string }> {
  return Object.fromEntries(
    Object.entries<Flag>(FLAGS).map(([name, { short, value }]) => [
      name,
      { type: value ? "string" : "boolean", ...(short && { short }) },
    ]),
  );
}

function problemOf(token: {
  name: string;
  rawName: string;
  value?: string;
  inlineValue?: boolean;
}): string | undefined {
  const { name, rawName, value, inlineValue } = token;
  if (!Object.hasOwn(FLAGS, name)) return `Unknown option ${rawName}`;
  const flag: Flag = FLAGS[name as FlagName];
  if (!flag.value) return value === undefined ? undefined : `The option ${rawName} takes no value`;
  // In `--ext -r`, a value was forgotten: taking -r for it would quietly run no tests.
  const missing = value === undefined || (!inlineValue && /^--?[a-z]/i.test(value));
  return missing ? `The option ${rawName} needs a value (${flag.value})` : undefined;
}
