// Enough to get from an error, past a matcher's helpers, to the library that called it.
const FRAMES = 50;
const raised = { calls: 0, from: 0 };

/** Lets errors keep long stacks until the function that it returns is called: the reading of an error rests on them. */
export function keepLongStacks(): () => void {
  if (raised.calls === 0 && Error.stackTraceLimit >= FRAMES) return () => undefined;
  if (raised.calls++ === 0) {
    raised.from = Error.stackTraceLimit;
    Reflect.set(Error, "stackTraceLimit", FRAMES);
  }
  return () => {
    if (--raised.calls === 0 && Error.stackTraceLimit === FRAMES)
      Reflect.set(Error, "stackTraceLimit", raised.from);
  };
}
