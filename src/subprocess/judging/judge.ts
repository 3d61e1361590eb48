import { showPath } from "../../text/frames.js";
import { isUsageError } from "../../text/usage.js";
import { agree, showComparison } from "./line-agreement.js";
import { type Declared, declaredBy } from "./declared.js";
import { brokeOff, problemsOf } from "./script-ending.js";
import type { Execution } from "../running/execute.js";
import type { TestscriptOptions } from "../running/options.js";
import { type Places, placesOf } from "../running/places.js";
import { type Printed, readOutput } from "./printed.js";
import type { ScriptRequest } from "../running/stage.js";
import { checkWanted } from "../want-test.js";

// In the stack of a crash, Node's frames and the preload's would crowd out the user's.
const OUTER_FRAME = /^ +at (.*\()?(node:|.*script-preload\.cjs:)/;
const MISMATCH = "The script's output is not what it declared.";
const ADVICE =
  "Declare each result and the lines after it, as in wantTest('fail', name, ...failDiag(name), '# why').";
const CRASHED =
  "A test crashed, which is not a failure. If it is meant to, declare the line of its YAML block that names the error.";
const NOTHING_DECLARED = 'Nothing was declared. Call wantTest in the script, or give the option "want".';

/** The paragraphs of the report on a script that has run. There are none if it did just what was declared. */
export function judge(
  run: Execution,
  request: ScriptRequest & { options: TestscriptOptions },
  plan: number,
): string[] {
  if (run.startError !== undefined) return [run.startError];
  const { options } = request;
  const places = placesOf(run.stage, request);
  const output = readOutput(run.stdout, run.log.titles, places);
  const declared = declarations(run, options, places);
  if (typeof declared === "string") return [declared];

  const cause = brokeOff(run, output, options.timeoutMs);
  const problems =
    cause === undefined ? problemsOf(run, output, plan, options.exitCode) : [places.show(cause)];
  const unexplained = output.crashes.filter((causes) => !demandOne(causes, declared));
  if (unexplained.length === 0 && agree(declared, output.lines)) return problems;
  if (cause !== undefined) {
    return [
      ...problems,
      showComparison(
        declared,
        output.lines.filter(({ text }) => !OUTER_FRAME.test(text)),
      ),
    ];
  }
  return [
    MISMATCH,
    ...problems,
    ...(unexplained.length > 0 ? [CRASHED] : []),
    showComparison(declared, output.lines),
    declared.length === 0 ? NOTHING_DECLARED : ADVICE,
  ];
}

/** Makes one of these lines need a declaration: one that has it, if any. Returns whether there is such a line. */
function demandOne(lines: readonly Printed[], declared: readonly Declared[]): boolean {
  const taken = lines.find((line) => declared.some((each) => !each.takesAnyName && each.takes(line)));
  const demanded = taken ?? lines[0];
  if (demanded) demanded.optional = false;
  return taken !== undefined;
}

/** Every line that was declared, or else what is wrong with a declaration. */
function declarations(
  { log, stage }: Execution,
  { want = [] }: TestscriptOptions,
  places: Places,
): Declared[] | string {
  const declared = want.map((wanted, index) => declaredBy(wanted, `at want[${index}]`, places));
  for (const { args, place } of log.wants) {
    const where = place
      ? `at ${places.show(`${nameOf(place.file, stage)} line ${place.line}`)}`
      : "in the script";
    try {
      checkWanted(args);
    } catch (error) {
      if (!isUsageError(error)) throw error;
      return `The declaration ${where} is wrong. ${error.message}`;
    }
    declared.push(declaredBy(args, where, places));
  }
  return declared.flat();
}

function nameOf(file: string, { folder }: Execution["stage"]): string {
  return file.startsWith(folder) ? file : showPath(file);
}
