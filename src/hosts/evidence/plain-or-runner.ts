// TAP and an exit code are a verdict only if somebody reads them, so a plain script has to be shown to be one.
import { isMarkedAsPlainScript } from "../../platform/plain-script-mark.js";
import { globals } from "../common/runner.js";
import { type Callers, callers, entryIsCalledBack, inLoadedScript, runInProcess } from "./callers.js";
import { entryIsCommand, isEntry, reportsByMessage } from "./entry.js";
import { entryImportsProofmark } from "./imports.js";

/** Tells, where a check fails or starts to need watching, whether a runner seems to have called that code. */
export type Doubt = (about: "failure" | "watching") => boolean;

/** What the evidence says of this thread. */
export interface Evidence {
  plain: boolean;
  doubt?: Doubt;
  /** Set when it rests on the present stack alone, so that the next call may show otherwise. */
  provisional?: boolean;
}

let importsProofmark: boolean | undefined;

/** Weighs the entry, the stack and the way in which this thread was started. */
export function weighEvidence(): Evidence {
  if (isMarkedAsPlainScript()) return { plain: true };
  const first = callers();
  const [innermost] = first.frames;
  if ((innermost && isEntry(innermost.file)) || (importsProofmark ??= entryImportsProofmark())) {
    // A global `test` may be that of a runner which a flag has loaded before the entry.
    if (reportsByMessage() || typeof (globals.test ?? globals.it) === "function")
      return { plain: true, doubt: doubtOfChild(first), provisional: true };
    return runsLikeTest(first) ? { plain: true, doubt: doubtOfEntry } : { plain: true };
  }
  if (reportsByMessage()) return { plain: false };
  if (runInProcess(first)) return { plain: true };
  return { plain: inLoadedScript(first), doubt: doubtOfLoaded, provisional: true };
}

let sureOfExitCode = false;

/** Whether the exit code of this thread counts for the code that is running, though a runner may have called it. */
export function exitCodeCounts(): boolean {
  if (sureOfExitCode) return true;
  const evidence = weighEvidence();
  sureOfExitCode = (evidence.plain && !evidence.doubt) || (!reportsByMessage() && entryIsCommand());
  return sureOfExitCode || (evidence.plain && !evidence.doubt?.("watching"));
}

// A runner may start the test file itself as its child, and let a module that the file imports call the tests.
function doubtOfChild(first: Callers): Doubt {
  const beganAsScript = isTopLevel(first) && !entryIsCalledBack(first);
  return (about) => {
    if (about === "watching" && beganAsScript) return false;
    const now = callers();
    if (entryIsCalledBack(now)) return true;
    // A runner that calls its tests from `then` leaves no frame.
    return about === "failure" && !isTopLevel(first) && !isTopLevel(now) && !now.fromEvent;
  };
}

// Without a channel its exit code most likely counts, so nothing is refused.
function doubtOfEntry(about: "failure" | "watching"): boolean {
  return about === "failure" && runsLikeTest(callers());
}

function runsLikeTest(stack: Callers): boolean {
  return entryIsCalledBack(stack) && !isTopLevel(stack);
}

function isTopLevel({ frames }: Callers): boolean {
  return frames.some(({ topLevel }) => topLevel);
}

// What has loaded the script may go on to call its functions.
function doubtOfLoaded(about: "failure" | "watching"): boolean {
  const now = callers();
  if (inLoadedScript(now) || (about === "watching" && entryIsCommand())) return false;
  return now.frames[0]?.file !== now.frames.at(-1)?.file || (about === "failure" && !now.fromEvent);
}
