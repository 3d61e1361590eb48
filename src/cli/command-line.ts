import { parseArgs, type ParseArgsConfig } from "node:util";
import { PROVE_OPTIONS } from "../libraries/prove.js";
import { UsageError } from "../text/usage.js";
import { FLAGS, type Flag, type FlagName } from "./flags.js";

/** How prove is given an option for a source handler: `--pgtap-option dbname=test`. */
const SOURCE_OPTION = /^--([\w-]+-option)(?:=|$)/;

/** Words from the command line or an rc file, sorted by kind. */
export class CommandLine {
  readonly paths: string[] = [];
  readonly testArgs: string[] = [];
  /** The spellings of the options for prove's source handlers. */
  readonly sourceOptions: string[] = [];
  readonly #flags: { name: FlagName; value: string }[] = [];

  /** Reads more words, which overrule the earlier ones. `place` names their source in an error. */
  add(words: readonly string[], place = ""): this {
    const divider = words.includes("::") ? words.indexOf("::") : words.length;
    this.testArgs.push(...words.slice(divider + 1));

    const args = words.slice(0, divider).map((word) => (word === "-?" ? "-h" : word));
    const spellings = spellingsIn(args);
    const options = parserOptions(spellings);
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.paths.push(token.value);
      if (token.kind !== "option") continue;
      const name = spellings.get(token.name);
      const problem = problemOf(token, name);
      if (problem) throw new UsageError(`${problem}${place}. See proofmark --help.`);
      if (SOURCE_OPTION.test(token.rawName)) this.sourceOptions.push(token.rawName);
      else this.#flags.push({ name: name as FlagName, value: token.value ?? "" });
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

/** The flag that each long spelling stands for: every full name, and the short forms among these words. */
function spellingsIn(args: readonly string[]): Map<string, FlagName> {
  const spellings = new Map<string, FlagName>();
  for (const word of args) {
    const written = /^--([^=]+)/.exec(word)?.[1] ?? "";
    const name = SOURCE_OPTION.test(word) ? "source" : shortenedFlag(written);
    if (name) spellings.set(written, name);
  }
  for (const name of Object.keys(FLAGS) as FlagName[]) spellings.set(name, name);
  return spellings;
}

/** Only prove's flags can be shortened, so that no new flag of ours can make a short form ambiguous. */
function shortenedFlag(written: string): FlagName | undefined {
  const byLetter = Object.entries<Flag>(FLAGS).find(([, { short }]) => short === written)?.[0];
  const [only, another] = PROVE_OPTIONS.split(/\s/).filter((name) => name.startsWith(written));
  return (byLetter ?? (another ? undefined : only)) as FlagName | undefined;
}

function parserOptions(spellings: Map<string, FlagName>): ParseArgsConfig["options"] {
  return Object.fromEntries(
    [...spellings].map(([spelling, name]) => {
      const { short, value }: Flag = FLAGS[name];
      return [spelling, { type: value ? "string" : "boolean", ...(short && spelling === name && { short }) }];
    }),
  );
}

function problemOf(
  { rawName, value, inlineValue }: { rawName: string; value?: string; inlineValue?: boolean },
  name: FlagName | undefined,
): string | undefined {
  if (name === undefined) return `Unknown option ${rawName}`;
  const flag: Flag = FLAGS[name];
  if (!flag.value) return value === undefined ? undefined : `The option ${rawName} takes no value`;
  // In `--ext -r`, a value was forgotten: taking -r for it would quietly run no tests.
  const missing = value === undefined || (!inlineValue && /^--?[a-z]/i.test(value));
  return missing ? `The option ${rawName} needs a value (${flag.value})` : undefined;
}
