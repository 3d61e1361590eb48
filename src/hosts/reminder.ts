import { commentLines } from "../tap/write.js";
import type { Hub } from "../core/hub.js";
import { framesAbove } from "../core/site.js";
import { decideExitCode } from "../platform/exit.js";

const TAP_RUNNER = /[\\/]node_modules[\\/](tape[\\/]lib|@tapjs[\\/]core)[\\/]/;
const FRAMES_SEARCHED = 50;
let reminding = false;

/** If tape or node-tap is on the stack, and this hub goes on to print TAP of its own, says at exit what to do. */
export function remindOfReportTo(hub: Hub): void {
  if (reminding || !framesAbove(remindOfReportTo, FRAMES_SEARCHED).some(({ file }) => TAP_RUNNER.test(file)))
    return;
  reminding = true;
  decideExitCode((exitCode) => {
    const advice = "Under tape or node-tap, call reportTo(t) first in each test that uses Proofmark.";
    if (hub.count > 0) process.stderr.write(commentLines(advice));
    return exitCode;
  });
}
