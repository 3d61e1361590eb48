import type { Readable, Writable } from "node:stream";
import type { TapLine } from "../tap/events.js";
import type { TapParser, TapParserOptions } from "../tap/parser.js";
import type { Aggregator } from "./aggregator.js";
import type { FileResult, Job } from "./file-result.js";
import type { Output } from "./output/output.js";
import type { Rules } from "./rules.js";
import type { Scheduler } from "./scheduler.js";

/**
 * How a run is made and reported.
 *
 * An unknown key, or a value of the wrong kind, is an error.
 */
export interface HarnessOptions {
  /** How many files run at a time. 1 by default. */
  jobs?: number;
  /**
   * Which files may run side by side. Without rules, any may. It cannot be used together with `scheduler`.
   */
  rules?: Rules;
  /**
   * Runs each JavaScript file in a fresh worker thread, unless it needs a process. It applies to any source
   * whose `command` is `process.execPath`, a JavaScript file and its arguments, with no `cwd`.
   */
  workers?: boolean;
  /** A file that runs longer is ended, and fails. No limit by default. */
  timeoutMs?: number;
  /** Runs each file with this command. `[]` runs the file itself. */
  exec?: readonly string[];
  /** Arguments for every test program. */
  testArgs?: readonly string[];
  /** Folders to put first in `PERL5LIB` and `NODE_PATH`. */
  include?: readonly string[];
  /** Switches for perl, such as `-w`. */
  perlSwitches?: readonly string[];
  /** Variables for every test program. `undefined` removes one. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Reads the tests' stderr as part of their stdout. */
  merge?: boolean;
  /** Judges by the TAP alone, whatever the exit status or signal. */
  ignoreExit?: boolean;
  /** Stops the run, and ends the files in flight. The summary is still written. */
  signal?: AbortSignal;

  /** `"verbose"` shows every line, `"quiet"` only a line a file, and `"summary"` not even that. */
  verbosity?: "verbose" | "normal" | "quiet" | "summary";
  /** Shows failed results, with their YAML. */
  failures?: boolean;
  /** Shows comments. */
  comments?: boolean;
  /** Shows results that are marked TODO or SKIP. */
  directives?: boolean;
  /** Lists every parse error of a file, not just the first five. */
  allErrors?: boolean;
  /** Shows the time that each file took. */
  timer?: boolean;
  /** Shows a running count on a terminal. On by default. */
  count?: boolean;
  /** By default, a terminal gets colour unless `NO_COLOR` is set. */
  color?: boolean;
  /** Where the file `-` is read from. */
  stdin?: Readable;
  /** Where the report goes. */
  stdout?: Writable;
  /** Where the tests' stderr goes. */
  stderr?: Writable;

  /** Writes the report. */
  formatter?: FormatterName | FormatterClass;
  /** Picks the file to start next. */
  scheduler?: new (files: readonly string[]) => Pick<Scheduler, "next">;
  /** Sums the files up, and gives the verdict. */
  aggregator?: new () => Aggregator;
  /** Reads each file's TAP. */
  parser?: new (options: TapParserOptions) => TapParser;
  /** Asked in turn how to run a file, before the built-in handler. Each may be asynchronous. */
  sourceHandlers?: readonly SourceHandler[];
  /** Each is loaded at the start of a run. */
  plugins?: readonly Plugin[];
  /** The same as calling `on` for each. */
  callbacks?: Partial<Callbacks>;
}

/** The view of a run that plugins, formatters and source handlers get. */
export interface Run {
  /** The files to run, each once, in the order given. */
  readonly files: readonly string[];
  /** How many files there are. */
  readonly fileCount: number;
  /** The options, with these defaults filled in. */
  readonly options: Readonly<HarnessOptions & Required<Pick<HarnessOptions, "jobs" | "color" | "verbosity">>>;
  /** Where to write, so that text keeps its place in the report. */
  readonly output: Output;
  /** The results so far. */
  readonly aggregator: Aggregator;
  /** Adds a callback, for this run alone. */
  on<Name extends keyof Callbacks>(name: Name, callback: Callbacks[Name]): void;
  /** Replaces the formatter. Only a plugin's `load` comes early enough to call it. */
  useFormatter(formatter: FormatterName | FormatterClass): void;
  /**
   * Ends the files in flight and starts no more. The run fails, and shows the reason. The last moment to call
   * it is `afterRuntests`.
   */
  stop(reason: string): void;
}

/** A module with a `load` function. */
export interface Plugin {
  /** Called before any file runs. `args` are the words after `=` in `-P name=a,b`. */
  load(run: Run, args: readonly string[]): void | Promise<void>;
}

/** The moments of a run. A promise that a callback returns is awaited, and what it throws ends the run. */
export interface Callbacks {
  /** Before the first file starts. */
  beforeRuntests: (run: Run) => unknown;
  /** Before a file starts. Changes to `args` take effect. */
  parserArgs: (args: ParserArgs, job: Job) => unknown;
  /** Before a file starts, with the parser that will read it. */
  madeParser: (parser: TapParser, job: Job) => unknown;
  /** After a file has ended, and has been counted and reported. */
  afterTest: (result: FileResult) => unknown;
  /** After the last file, before the summary. */
  afterRuntests: (aggregator: Aggregator) => unknown;
}

/** How one file is about to be run and read. */
export interface ParserArgs extends Pick<HarnessOptions, "merge" | "ignoreExit" | "timeoutMs"> {
  /** Where its TAP comes from. */
  source: Source;
  /** Keeps every result in `tap.tests`. Off by default, so that memory stays flat. */
  keepTests: boolean;
}

/**
 * A program that prints TAP, recorded TAP, or the reason why a file cannot run.
 *
 * `command` is the program and its arguments, and `error` fails the file with that sentence.
 */
export type Source =
  | { command: string[]; env?: Record<string, string | undefined>; cwd?: string }
  | { tap: string | Uint8Array | AsyncIterable<string | Uint8Array> }
  | { error: string };

/** Says how to run a file, or gives nothing to leave it to the next handler. */
export type SourceHandler = (
  file: string,
  run: Run,
) => Source | false | null | undefined | Promise<Source | false | null | undefined>;

/** The built-in formatters. */
export type FormatterName = "console" | "progress" | "junit" | "json" | "tap";

/** A formatter is made for each run, after the plugins are loaded. */
export type FormatterClass = new (run: Run) => Formatter;

/** Writes the report of a run. A promise from `openTest`, `close` or `summary` is awaited. */
export interface Formatter {
  /** Called as a file starts. With several jobs, several files are open at once. */
  openTest(job: Job): FileReport | Promise<FileReport>;
  /** Called once, at the end. */
  summary(aggregator: Aggregator): void | Promise<void>;
}

/** What a formatter hears of one file. */
export interface FileReport {
  /** Each line of its stdout. */
  line?(line: TapLine): void;
  /** Its stderr, in whole lines. Without this method, the text goes to the run's stderr. */
  stderr?(text: string): void;
  /** Its end. */
  close?(result: FileResult): unknown;
}
