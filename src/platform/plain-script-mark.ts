import { shared } from "./shared.js";

// On the thread's own global object, so that no child or worker of the script inherits it.
const mark = shared("plainScriptMark", () => ({ set: false }));

/** Vouches that this thread runs one script, whose TAP and exit code will be read. Call it before loading that. */
export function markAsPlainScript(): void {
  mark.set = true;
}

/** Whether {@link markAsPlainScript} has been called in this thread. */
export function isMarkedAsPlainScript(): boolean {
  return mark.set;
}
