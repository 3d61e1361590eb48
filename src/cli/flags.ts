/** One flag of the command. */
export interface Flag {
  short?: string;
  /** What the help calls the flag's value. A flag without one is a switch. */
  value?: string;
  /** A flag without help is another spelling, or is accepted only so that a `.proverc` keeps working. */
  help?: string;
}

/** Every flag, by its long name and in the order of the help. */
export const FLAGS = {
  recurse: { short: "r", help: "Look for tests in subfolders too" },
  ext: { value: "EXT", help: "Take files with this ending instead (may be repeated)" },
  shuffle: { short: "s", help: "Run in random order, and print the seed" },
  seed: { value: "N", help: "Replay the random order of this seed" },
  reverse: { help: "Run in reverse order" },
  shard: { value: "I/N", help: "Run part I of N" },
  state: { value: "WORDS", help: "last, failed, passed, all, hot, todo, slow, fast, new, old, fresh, save" },
  statefile: { value: "FILE", help: "Keep the state here instead of in .prove" },
  dry: { short: "D", help: "List the files and run nothing" },

  jobs: { short: "j", value: "N", help: "Run N files at a time" },
  rules: { value: "RULE", help: "seq=PATTERN runs those files in turn, par=PATTERN side by side" },
  workers: { help: "Run each JavaScript file in a worker thread, which starts faster" },
  exec: { short: "e", value: "COMMAND", help: "Run each file with this command ('' runs the file itself)" },
  include: { short: "I", value: "FOLDER", help: "Add a folder to PERL5LIB and NODE_PATH" },
  lib: { short: "l", help: "The same as -I lib" },
  blib: { short: "b", help: "The same as -I blib/lib -I blib/arch" },
  merge: { short: "m", help: "Read the tests' stderr as part of their stdout" },
  timeout: { value: "SECONDS", help: "End and fail a file that runs longer" },
  "ignore-exit": { help: "Judge by the TAP alone, whatever the exit status" },
  warnings: { short: "w", help: "Pass -w to perl" },
  "all-warnings": { short: "W", help: "Pass -W to perl" },
  "taint-warnings": { short: "t", help: "Pass -t to perl" },
  taint: { short: "T", help: "Pass -T to perl" },

  verbose: { short: "v", help: "Show every line" },
  failures: { short: "f", help: "Show failed tests" },
  comments: { short: "o", help: "Show comments" },
  directives: { help: "Show only tests with TODO or SKIP" },
  quiet: { short: "q", help: "Show a line a file, without the running count" },
  QUIET: { short: "Q", help: "Show only the summary" },
  parse: { short: "p", help: "List every parse error, not just the first five" },
  timer: { help: "Show the time that each file took" },
  color: { short: "c", help: "Use colour, even in a pipe" },
  nocolor: { help: "Use no colour" },
  "no-color": {},
  colour: {},
  nocolour: {},
  "no-colour": {},
  count: {},
  "no-count": {},
  nocount: { help: "Show no running count on a terminal" },
  trap: {},
  formatter: { value: "NAME", help: "console, progress, junit, json, tap, or a module" },

  plugin: { short: "P", value: "NAME[=A,B]", help: "Load a plugin: ProgressBar, or a module" },
  harness: { value: "MODULE", help: "Run with this subclass of Harness" },
  rc: { value: "FILE", help: "Read more options from this file" },
  norc: { help: "Do not read ~/.proverc and ./.proverc" },
  help: { short: "h", help: "Show this help" },
  man: { short: "H", help: "Show the manual" },
  version: { short: "V", help: "Show the version" },

  // prove's, which get a warning.
  M: { short: "M", value: "MODULE" },
  archive: { short: "a", value: "FILE" },
  source: { value: "NAME" },
  normalize: {},
  tapversion: { value: "N" },
} satisfies Record<string, Flag>;

/** The long name of a flag. */
export type FlagName = keyof typeof FLAGS;

/** The text of `--help`. */
export function helpText(): string {
  const rows = Object.entries<Flag>(FLAGS).flatMap(([name, { short, value, help }]) => {
    const spelling = `${short ? `-${short},` : "   "} --${name} ${value ?? ""}`;
    return help ? [`  ${spelling.padEnd(25)}${help}\n`] : [];
  });
  return `Usage: proofmark [options] [files or folders] [:: arguments for the tests]

Runs programs that print TAP, and judges them. Without files, it runs those in t/.
A folder gives its *.t files, and its JavaScript and TypeScript files named *.t.* or *.test.*.
A .tap file, or - for stdin, is read as recorded TAP.

Options:
${rows.join("")}`;
}
