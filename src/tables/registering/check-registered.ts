import { UsageError } from "../../text/usage.js";

interface MochaSuite {
  ctx?: { test?: unknown };
  suites?: MochaSuite[];
}

/** Refuses to go on if what the runner's `test` returned shows that the test may never be run. */
export function checkRegistered(tool: string, made: unknown): void {
  if (typeof made === "function")
    throw new UsageError(`${tool}'s option "test" returned a function, as test.each does, and made no test.`);
  // Mocha adds a late test to its root suite, whose own tests may be over.
  if (hasStarted((made as { parent?: MochaSuite } | null | undefined)?.parent))
    throw new UsageError(
      `${tool} was called after Mocha had begun to run, as in a hook. Call it where you would call it().`,
    );
}

function hasStarted(suite: MochaSuite | undefined): boolean {
  return suite?.ctx?.test !== undefined || (suite?.suites?.some(hasStarted) ?? false);
}
