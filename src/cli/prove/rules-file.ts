import { existsSync, readFileSync } from "node:fs";
import { tryTo } from "../../harness/errors.js";
import { checkRules, type Rules } from "../../harness/rules.js";
import { yamlLibrary } from "../../platform/lazy-modules.js";
import { withQuietYaml } from "../../tap/quiet-yaml.js";
import type { CommandLine } from "../command-line.js";
import { decodeText } from "../decode.js";
import type { Ignore } from "./ignored.js";

const USUAL_FILES = ["testrules.yml", "t/testrules.yml"];
// Perl's small YAML reader takes `par: **` and `- {t,xt}/*.t` for text. In YAML they start an alias and a mapping.
const BARE_PATTERN =
  /^([ \t]*(?:-[ \t]+)*(?:(?:par|seq)[ \t]*:[ \t]+)?)(\*.*?|\{[^:\n]*?)(?=[ \t]+#|[ \t]*$)/gm;

/** The rules of `--rules`, or else those of the rules file, if there are any. */
export function readRules(line: CommandLine, ignore: Ignore): Rules | undefined {
  if (line.has("rules")) return rulesOfFlags(line.all("rules"), ignore);
  const named = process.env.HARNESS_RULESFILE;
  if (named && !existsSync(named)) ignore(`HARNESS_RULESFILE=${named}`, "there is no such file");
  const file = (named === undefined ? USUAL_FILES : [named]).find((name) => existsSync(name));
  if (file === undefined) return undefined;
  return tryTo(`read the rules in ${file}`, () => parseRules(decodeText(readFileSync(file))));
}

function rulesOfFlags(values: string[], ignore: Ignore): Rules {
  const par = values.flatMap((value): (string | Rules)[] => {
    const [, kind, pattern = ""] = /^(par|seq)=(.*)/s.exec(value) ?? [];
    if (kind) return [kind === "seq" ? { seq: pattern } : pattern];
    ignore(`--rules=${value}`, "it must start with par= or seq=. Files that no rule names run one at a time");
    return [];
  });
  return { par };
}

function parseRules(text: string): Rules | undefined {
  // A pattern in another encoding would match no file.
  if (/^[^#\n]*\ufffd/m.test(text)) throw new Error("it is not UTF-8");
  const yaml = text
    .replace(/\r\n?/g, "\n")
    // Text that is pasted from a web page has no-break spaces, which would become part of a pattern.
    .replaceAll("\u00a0", " ")
    .replace(/^[ \t]+/gm, (indent) => indent.replaceAll("\t", " ".repeat(8)))
    .replace(BARE_PATTERN, (_all, start: string, pattern: string) => start + JSON.stringify(pattern));
  const unspaced = /^[ -]*(par|seq)(:\S|\s*=).*/m.exec(yaml)?.[0];
  if (unspaced) throw new Error(`par and seq need a colon and a space after them, in: ${unspaced.trim()}`);
  // With the failsafe schema every scalar is a string: a test may be named 010.
  const options = { schema: "failsafe", logLevel: "error" } as const;
  const rules = withQuietYaml((): unknown => yamlLibrary().parse(yaml, options));
  if (rules === null || rules === "") return undefined;
  checkRules("It", rules);
  return rules as Rules;
}
