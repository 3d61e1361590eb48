import { UsageError } from "../../text/usage.js";

/** The advice under a runner of which nothing is known. */
export const GIVE_HOOKS =
  "Give it the runner's hooks at the top of the file: " +
  'setHost("throw", { beforeEach, afterEach }). If this is a plain script, call setHost("tap").';

/** The advice where a runner that we know lacks what we look for. */
export const IMPORT_EARLIER = "Import it at the top of the test file, or upgrade the runner.";

/** Refuses a check that would have to be looked at again at an end that we shall not see. */
export function refuseToWatch(advice: string, end = "this test end under this runner"): never {
  throw new UsageError(
    `Proofmark cannot see ${end}, so it could not check that a plan, ` +
      `a testOut or an asynchronous check is finished. ${advice}`,
  );
}
