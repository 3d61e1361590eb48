// Who is running the code that has just called Proofmark.
import { known, packagePattern } from "../../libraries/known.js";
import { callSites } from "../../platform/stack.js";
import { ownerOf, toPath } from "../../text/frames.js";
import { entryFile, isEntry } from "./entry.js";

/** A frame of any code but Proofmark's and the runtime's. */
interface Caller {
  file: string;
  /** Whether it is the body of its module, rather than a function. */
  topLevel: boolean;
}

/** The stack, as evidence. */
export interface Callers {
  /** Innermost first. */
  frames: Caller[];
  /** Whether it began in a timer or a listener, from which a thrown error reaches nobody. */
  fromEvent: boolean;
}

const FRAMES_SEARCHED = 100;
const RUNTIME = /^(node:|ext:|bun:|internal:|native$|unknown$)|-wrapper$/;
const EVENT = /^node:(?!internal\/process\/task_queues|async_hooks|internal\/async_local_storage)/;
let inProcess: RegExp | undefined;

/** Reads the stack. */
export function callers(): Callers {
  const sites = callSites(FRAMES_SEARCHED);
  const frames = sites.flatMap((site) => {
    const file = toPath(site.getFileName() ?? (site.isEval() ? "eval" : "native"));
    return RUNTIME.test(file) || ownerOf(file) === "proofmark" ? [] : { file, topLevel: isTopLevel(site) };
  });
  return { frames, fromEvent: EVENT.test(sites.at(-1)?.getFileName() ?? "") };
}

/** Whether a runner or loader that is known to end with this process has started it, or is on the stack. */
export function runInProcess({ frames }: Callers): boolean {
  return [entryFile() ?? "", ...frames.map(({ file }) => file)].some(isInProcess);
}

/** Whether the body of a module other than the entry is running, as it is when a loader has loaded a script. */
export function inLoadedScript({ frames }: Callers): boolean {
  return frames.some(({ file, topLevel }) => topLevel && !isEntry(file));
}

/** Whether another file's code has called one of the entry's functions, as a runner would call a test. */
export function entryIsCalledBack({ frames }: Callers): boolean {
  const innermost = frames.findIndex(({ file }) => isEntry(file));
  if (innermost === -1 || frames[innermost]?.topLevel) return false;
  return frames.slice(innermost).some(({ file }) => !isEntry(file) && !isInProcess(file));
}

/** Whether a package has called the function that is running, as a runner would call a test. */
export function calledByPackage({ frames }: Callers): boolean {
  const caller = frames.findIndex(({ file }) => /[\\/]node_modules[\\/]/.test(file));
  return caller > 0 && !frames.slice(0, caller).some(({ topLevel }) => topLevel);
}

function isInProcess(file: string): boolean {
  return (inProcess ??= packagePattern(known("inProcessPackages"))).test(file);
}

// JavaScriptCore does not say where a function begins.
function isTopLevel(site: Partial<NodeJS.CallSite>): boolean {
  return site.getEnclosingLineNumber?.() === 1 && site.getEnclosingColumnNumber?.() === 1;
}
