import { commentLines } from "../tap/write.js";
import type { Hub } from "../core/hub.js";
import { decideExitCode } from "../platform/exit.js";
import { calledByPackage, callers } from "./evidence/callers.js";

const TAP_RUNNER = /[\\/]node_modules[\\/](tape[\\/]lib|@tapjs[\\/]core)[\\/]/;
const CALL_REPORT_TO = "Under tape or node-tap, call reportTo(t) first in each test that uses Proofmark.";
const CALL_SET_HOST =
  'If a test runner makes these checks, call setHost("throw") first. They then need no plan.';
let reminding = false;

/** If a runner seems to be on the stack, and this hub goes on to print TAP of its own, says at exit what to do. */
export function remindOfSetUp(hub: Hub): void {
  if (reminding) return;
  const stack = callers();
  const printsTap = stack.frames.some(({ file }) => TAP_RUNNER.test(file));
  if (!printsTap && !calledByPackage(stack)) return;
  reminding = true;
  decideExitCode((exitCode) => {
    const lacksPlan = hub.planned === undefined && !hub.noPlan && !hub.noEnding && hub.bailOut === undefined;
    if (hub.count > 0 && (printsTap || lacksPlan))
      process.stderr.write(commentLines(printsTap ? CALL_REPORT_TO : CALL_SET_HOST));
    return exitCode;
  });
}
