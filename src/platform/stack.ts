// Every stack trace that Proofmark takes is taken here, whatever a user or a flag has done to `Error`.

/** Any function, as a boundary in a stack trace. */
export type Callable = (...args: never[]) => unknown;

type Formatter = ((error: Error, sites: NodeJS.CallSite[]) => unknown) | undefined;

const HAS_PLACE = /^ {4}at .*:\d+/m;
const formatterAtImport = formatter();
let spareError: ErrorConstructor | undefined;

/** The text of at most `limit` frames, from the caller of `entry` outwards, through the host's source maps. */
export function stackAbove(entry: Callable, limit: number): string {
  const usual = capture(entry, limit, formatter());
  if (typeof usual === "string" && HAS_PLACE.test(usual)) return usual;
  // A user's `Error.prepareStackTrace` may return anything. The one before it may be the host's.
  for (const other of new Set([formatterAtImport, undefined])) {
    const stack = other === formatter() ? undefined : capture(entry, limit, other);
    if (typeof stack === "string" && HAS_PLACE.test(stack)) return stack;
  }
  return "";
}

/** The engine's own record of at most `limit` frames, from the caller outwards. No source map applies. */
export function callSites(limit: number): NodeJS.CallSite[] {
  const sites = capture(callSites, limit, (_, sites) => sites);
  return Array.isArray(sites) ? (sites as NodeJS.CallSite[]) : [];
}

function formatter(): Formatter {
  return Reflect.get(Error, "prepareStackTrace") as Formatter;
}

function capture(entry: Callable, limit: number, format: Formatter): unknown {
  const error = writableError();
  const { stackTraceLimit } = error;
  const usual: unknown = Reflect.get(error, "prepareStackTrace");
  // The trace is formatted in the realm of the object that holds it.
  const holder: { stack?: unknown } = error === Error ? {} : new error();
  error.stackTraceLimit = limit;
  if (format !== usual) Reflect.set(error, "prepareStackTrace", format);
  try {
    error.captureStackTrace(holder, entry);
    return holder.stack;
  } catch {
    return undefined;
  } finally {
    error.stackTraceLimit = stackTraceLimit;
    if (format !== usual) Reflect.set(error, "prepareStackTrace", usual);
  }
}

// `--frozen-intrinsics` freezes only those of the main realm.
function writableError(): ErrorConstructor {
  if (Reflect.set(Error, "stackTraceLimit", Error.stackTraceLimit)) return Error;
  return (spareError ??= process.getBuiltinModule("node:vm").runInNewContext("Error") as ErrorConstructor);
}
