import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { join } from "node:path";
import type { Aggregator } from "../harness/aggregator.js";
import { Harness } from "../harness/harness.js";
import { checkOptions, checkStrings } from "../harness/options.js";
import { StreamOutput } from "../harness/output/output.js";
import type { HarnessOptions } from "../harness/types.js";
import { show } from "../text/show.js";
import { checkFunction, isUsageError } from "../text/usage.js";
import { chooseFiles } from "./choose.js";
import type { CommandLine } from "./command-line.js";
import { helpText } from "./flags.js";
import { loadHarness } from "./modules.js";
import { warnOfIgnored, warnOnce } from "./prove/ignored.js";
import { readProveVariables } from "./prove/variables.js";
import { readCommandLine } from "./rc.js";
import { harnessOptions } from "./settings.js";
import { openState } from "./state/open.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const EXIT = { passed: 0, failed: 1, couldNotRun: 2, afterSignal: 128, readerLeft: 141, bailedOut: 255 };

/** Defaults for {@link runCommand}. Flags overrule them. */
export interface CommandOptions extends HarnessOptions {
  /** The class to run with. */
  harness?: typeof Harness;
}

/** The `proofmark` command as a function. It gives the exit code, and leaves the process alone. */
export async function runCommand(argv: readonly string[], options: CommandOptions = {}): Promise<number> {
  checkStrings("The command's arguments", argv);
  const { harness = Harness, ...defaults } = options;
  checkFunction("The option harness", harness);
  checkOptions(defaults);
  const output = new StreamOutput(defaults.stdout ?? process.stdout, defaults.stderr ?? process.stderr);
  try {
    const line = readCommandLine(argv);
    if (line.has("help")) output.write(helpText());
    else if (line.has("man")) output.write(manual());
    else if (line.has("version")) output.write(`proofmark ${version()} (Node ${process.versions.node})\n`);
    else return await run(line, harness, defaults, output);
    return EXIT.passed;
  } catch (error) {
    output.writeError(`proofmark: ${isUsageError(error) ? error.message : show(error)}\n`);
    return EXIT.couldNotRun;
  } finally {
    await output.drained();
  }
}

async function run(
  line: CommandLine,
  Default: typeof Harness,
  defaults: HarnessOptions,
  output: StreamOutput,
): Promise<number> {
  const tell = (message: string): void => output.writeError(`${message}\n`);
  const ignore = warnOnce(tell);
  warnOfIgnored(line, ignore);
  const variables = readProveVariables(ignore);
  const options = await harnessOptions(line, variables, defaults, ignore);
  const state = openState(line, tell);
  const files = chooseFiles(line, state.picked, tell);
  if (line.has("dry")) {
    output.write(files.map((file) => `${file}\n`).join(""));
    await output.drained();
    output.throwIfLost();
    return EXIT.passed;
  }

  const name = line.last("harness") ?? variables.harness;
  const { Class = Default, plugin } = name === undefined ? {} : await loadHarness(name, ignore);
  const interrupt = new AbortController();
  const signal = defaults.signal ? AbortSignal.any([defaults.signal, interrupt.signal]) : interrupt.signal;
  let caught: (typeof SIGNALS)[number] | undefined;
  const onSignal = (received: (typeof SIGNALS)[number]): void => {
    caught = received;
    // A second Ctrl-C has its usual effect.
    stopListening();
    interrupt.abort(`interrupted by ${received}`);
  };
  const stopListening = (): void => SIGNALS.forEach((each) => process.off(each, onSignal));
  for (const each of SIGNALS) process.on(each, onSignal);

  const plugins = [state.plugin, ...(options.plugins ?? []), ...(plugin ? [plugin] : [])];
  const aggregator = await new Class({ ...options, plugins, signal }).runtests(files).finally(stopListening);
  state.throwIfUnsaved();
  return caught ? EXIT.afterSignal + constants.signals[caught] : exitCodeOf(aggregator);
}

function exitCodeOf({ status, stopped }: Aggregator): number {
  if (stopped?.cause === "bail-out") return EXIT.bailedOut;
  if (stopped?.cause === "output") return EXIT.readerLeft;
  return status === "PASS" || status === "NOTESTS" ? EXIT.passed : EXIT.failed;
}

function manual(): string {
  const manifest = createRequire(import.meta.url).resolve("proofmark/package.json");
  return readFileSync(join(manifest, "../docs/reference/command.md"), "utf8");
}

function version(): string {
  return (createRequire(import.meta.url)("proofmark/package.json") as { version: string }).version;
}
