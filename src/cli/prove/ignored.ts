import type { CommandLine } from "../command-line.js";
import type { FlagName } from "../flags.js";

/** Warns that a setting has no effect, and says why. */
export type Ignore = (setting: string, why: string) => void;

/** Why a module of Perl's has no effect. */
export const PERL_MODULE = "Perl modules are not loaded";
/** Why the TAP of the tests is not saved. */
export const NO_ARCHIVE = "no archive is made. --formatter=tap prints all the TAP";

const FLAGS: Partial<Record<FlagName, [spelling: string, why: string]>> = {
  M: ["-M", `${PERL_MODULE}. To load one into each test, put -M in HARNESS_PERL_SWITCHES`],
  archive: ["--archive", NO_ARCHIVE],
  normalize: ["--normalize", "lines are shown as they were printed"],
  tapversion: ["--tapversion", "every version of TAP is read"],
};
const VARIABLES = {
  PERL_TEST_HARNESS_DUMP_TAP: NO_ARCHIVE,
  HARNESS_SUMMARY_COLOR_FAIL: "a failure is red",
  HARNESS_SUMMARY_COLOR_SUCCESS: "a pass is green",
  TAP_HARNESS_SOURCE_FACTORY_VOTES: "source handlers do not vote",
};
/** The source handlers that prove always has. Naming one changes nothing there either. */
const USUAL_SOURCES = /^(TAP::Parser::SourceHandler::)?(Perl|Executable|File|RawTAP|Handle)$/;

/** An {@link Ignore} that speaks once of each setting. */
export function warnOnce(tell: (message: string) => void): Ignore {
  const told = new Set<string>();
  return (setting, why) => {
    if (!told.has(setting)) tell(`proofmark: ${setting} has no effect: ${why}.`);
    told.add(setting);
  };
}

/** Warns of each flag and variable of prove's that is set, and is never honoured. */
export function warnOfIgnored(line: CommandLine, ignore: Ignore): void {
  for (const [name, [spelling, why]] of Object.entries(FLAGS)) {
    for (const value of line.all(name as FlagName)) ignore(`${spelling} ${value}`.trim(), why);
  }
  for (const name of line.all("source").filter((source) => !USUAL_SOURCES.test(source))) {
    ignore(`--source ${name}`, `${PERL_MODULE}. --exec names a program to run the files with`);
  }
  for (const spelling of line.sourceOptions) ignore(spelling, "source handlers take no options");
  for (const [name, why] of Object.entries(VARIABLES)) if (process.env[name]) ignore(name, why);
}
