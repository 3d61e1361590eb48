import { breakdowns, reportDifferences } from "../capture/report.js";
import { contextAbove } from "../core/context.js";
import { runFollowUps } from "../core/follow-ups.js";
import { toName } from "../core/verdict.js";
import { checkArguments } from "../text/signature.js";
import { checkKeys, refuse, UsageError } from "../text/usage.js";
import { compareStream } from "./compare.js";
import { takeDeclaration } from "./declaration.js";
import { pairUp } from "./streams.js";

/** Options of {@link testTest}. `title`, `name` and `label` all give the result's name. */
export interface TestTestOptions {
  title?: string;
  name?: string;
  label?: string;
  /** Leaves stdout uncompared. */
  skipOut?: boolean;
  /** Leaves stderr uncompared. */
  skipErr?: boolean;
}

/**
 * Ends the declaration, and reports whether the output since it began is exactly what was declared.
 *
 * It is a `UsageError` to call it with nothing declared, or to skip both streams.
 */
export function testTest(nameOrOptions?: string | TestTestOptions): boolean;
export function testTest(...args: [nameOrOptions?: string | TestTestOptions]): boolean {
  // First, so that a refusal below leaves no later assertion unheard.
  const declaration = takeDeclaration();
  if (!declaration) {
    throw new UsageError(
      "testTest was called with nothing declared. Call testOut, testErr or their kin before the assertion.",
    );
  }
  const { lines, transcript, hub } = declaration;
  runFollowUps(hub);
  const differences = breakdowns({ hub, outcome: { threw: false, value: undefined } });
  hub.close();

  checkArguments("testTest(nameOrOptions?)", args);
  const { name, skipOut, skipErr } = readOptions(args[0]);
  const { out, err } = pairUp(lines, transcript.read());
  if (!skipOut) differences.push(...compareStream("STDOUT", out));
  if (!skipErr) differences.push(...compareStream("STDERR", err));
  return reportDifferences(contextAbove(testTest), differences, name);
}

function readOptions(given: string | TestTestOptions | undefined): TestTestOptions {
  if (typeof given !== "object") return { name: toName(given) };
  checkKeys("The options of testTest", given, ["title", "name", "label", "skipOut", "skipErr"]);
  const { title, name, label, skipOut = false, skipErr = false } = given;
  for (const [key, value] of Object.entries({ skipOut, skipErr })) {
    if (typeof value !== "boolean") refuse(`The option ${key}`, "a boolean", value);
  }
  if (skipOut && skipErr)
    throw new UsageError("testTest was told to skip both streams, so it would compare nothing.");
  return { name: toName(title ?? name ?? label), skipOut, skipErr };
}
