import { checkCallback } from "../assertions/exceptions.js";
import { breakdowns, reportDifferences } from "../capture/report.js";
import { capture } from "../capture/run-tests.js";
import type { Eventually } from "../core/attempt.js";
import type { HubContext } from "../core/context.js";
import type { Intercepted } from "../core/intercept.js";
import type { LinePattern } from "../text/pattern.js";
import { checkKeys, UsageError } from "../text/usage.js";
import { compareStream } from "./compare.js";
import { type DeclaredLine, toDeclared } from "./lines.js";
import { pairUp } from "./streams.js";
import { createTranscript } from "./transcript.js";
import { defineCheck } from "../assertions/define-check.js";

/** The lines that a callback's assertions must print. A stream that is left out must stay empty. */
export interface ExpectedOutput {
  out?: LinePattern | readonly LinePattern[];
  err?: LinePattern | readonly LinePattern[];
}

/** Runs `fn`, and reports whether its assertions print exactly these lines. It is safe in concurrent tests. */
export const expectOutput = defineCheck(
  "expectOutput(fn, expected, name?)",
  <Returned>(
    ctx: HubContext,
    fn: () => Returned,
    expected: ExpectedOutput,
    name?: string,
  ): Eventually<Returned, boolean> => {
    checkCallback("expectOutput", fn);
    checkKeys("The expected output", expected, ["out", "err"]);
    if (Object.keys(expected).length === 0) {
      throw new UsageError(
        'The expected output declares nothing. Give "out" or "err"; { out: [] } means silence.',
      );
    }
    const declared = { out: linesOf(expected, "out"), err: linesOf(expected, "err") };
    const transcript = createTranscript();
    const finish = (run: Intercepted): boolean => {
      const broken = breakdowns(run);
      if (broken.length > 0) return reportDifferences(ctx, broken, name);
      const { out, err } = pairUp(declared, transcript.read());
      return reportDifferences(ctx, [...compareStream("STDOUT", out), ...compareStream("STDERR", err)], name);
    };
    return capture(fn, finish, { parent: ctx.hub, sink: transcript.writer });
  },
);

function linesOf(expected: ExpectedOutput, stream: keyof ExpectedOutput): DeclaredLine[] {
  const lines = stream in expected ? expected[stream] : [];
  // In a list, "" is an empty line. Alone, it is the whole text of an empty stream.
  return lines === "" ? [] : toDeclared(`A line of "${stream}"`, [lines].flat());
}
