import { UsageError } from "../../text/usage.js";

/** Refuses to begin what has to be checked at the end of a file, unless the runner lets us see that end. */
export function refuseUnwatched(runner: string, seesEnd: boolean): void {
  if (seesEnd) return;
  throw new UsageError(
    `Proofmark cannot see this file end under this version of ${runner}, so it could not check that a plan, ` +
      "a testOut or an asynchronous check is finished. Import it at the top of the test file, or upgrade the runner.",
  );
}
