import { errorFor } from "./assertion-error.js";
import { decideExitCode } from "./exit.js";
import type { Runner } from "./host.js";
import { Span, type SpanOptions } from "./span.js";
import { deliver } from "./throwing.js";

/** A runner of which we know only that it ends with the process. All its tests share one hub. */
export function unknownRunner(): Runner {
  const { hub } = processSpan("this runner");
  return { hub: () => hub };
}

/** A span that ends with the process, and reports its failures on stderr and in the exit code. */
export function processSpan(runner: string, write: SpanOptions["write"] = deliver): Span {
  const end = (exitCode: number, crashed: boolean): number => {
    const error = errorFor(span.end(crashed));
    if (error) process.stderr.write(`${String(error.stack)}\n`);
    return error ? exitCode || 1 : exitCode;
  };
  const span = new Span({ runner, write, watch: () => decideExitCode(end) });
  return span;
}
