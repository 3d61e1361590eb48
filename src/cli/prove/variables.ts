import { shellWords } from "../../harness/shell-words.js";
import type { HarnessOptions } from "../../harness/types.js";
import { envFlag } from "../../platform/env.js";
import { NO_ARCHIVE, type Ignore } from "./ignored.js";

/** The number of jobs that a bare `j` stands for. */
const MANY_JOBS = 9;

/** What prove's variables ask for. Flags overrule it. */
export interface ProveVariables {
  options: HarnessOptions;
  /** As for `--formatter`. */
  formatter?: string;
  /** As for `--harness`. */
  harness?: string;
}

/** Reads the HARNESS_* variables that choose how a run is made. */
export function readProveVariables(ignore: Ignore): ProveVariables {
  const { HARNESS_OPTIONS = "", HARNESS_PERL_SWITCHES, HARNESS_SUBCLASS, HARNESS_VERBOSE = "" } = process.env;
  const options: HarnessOptions = {
    ...foldersAndSwitches(shellWords("HARNESS_PERL_SWITCHES", HARNESS_PERL_SWITCHES)),
    ...(envFlag("HARNESS_VERBOSE") && { verbosity: verbosityOf(HARNESS_VERBOSE) }),
    ...(envFlag("HARNESS_IGNORE_EXIT") && { ignoreExit: true }),
    ...(envFlag("HARNESS_TIMER") && { timer: true }),
    ...(envFlag("HARNESS_NOTTY") && { color: false, count: false }),
    ...(envFlag("HARNESS_COLOR") && { color: true }),
  };
  const read: ProveVariables = { options, ...(HARNESS_SUBCLASS && { harness: HARNESS_SUBCLASS }) };
  for (const item of HARNESS_OPTIONS.split(":").filter(Boolean)) {
    if (/^j\d{0,9}$/.test(item)) options.jobs = Number(item.slice(1)) || MANY_JOBS;
    else if (item === "c") options.color = true;
    // A colon would end the item, so a Perl module's name is written with dashes.
    else if (/^f./.test(item))
      read.formatter = item.slice(1).replaceAll("-", /^f[A-Z]/.test(item) ? "::" : "-");
    else ignore(`${item} in HARNESS_OPTIONS`, item[0] === "a" ? NO_ARCHIVE : "the items are jN, c and fNAME");
  }
  return read;
}

/** A folder given with `-I` goes in PERL5LIB, so that a perl that the test starts has it too. */
function foldersAndSwitches(words: string[]): HarnessOptions {
  const [include, perlSwitches]: [string[], string[]] = [[], []];
  for (let word; (word = words.shift()) !== undefined;) {
    if (word.startsWith("-I")) include.push(word.slice(2) || (words.shift() ?? "."));
    else perlSwitches.push(word);
  }
  return { include, perlSwitches };
}

function verbosityOf(text: string): HarnessOptions["verbosity"] {
  const level = /\d/.test(text) ? parseFloat(text) || 0 : 1;
  if (level < 0) return level <= -2 ? "summary" : "quiet";
  return level > 0 ? "verbose" : "normal";
}
