export { Aggregator, type Stop } from "./harness/aggregator.js";
export type { Ending, FileResult, Job } from "./harness/file-result.js";
export { ConsoleFormatter } from "./harness/formatters/console.js";
export { progressBar } from "./harness/formatters/progress.js";
export { Harness, runtests } from "./harness/harness.js";
export type { Output } from "./harness/output/output.js";
export type { Rules } from "./harness/rules.js";
export { Scheduler } from "./harness/scheduler.js";
export type {
  Callbacks,
  FileReport,
  Formatter,
  FormatterClass,
  FormatterName,
  HarnessOptions,
  ParserArgs,
  Plugin,
  Run,
  Source,
  SourceHandler,
} from "./harness/types.js";

export { runCommand, type CommandOptions } from "./cli/command.js";
export { findTests, type FindOptions } from "./cli/find.js";
