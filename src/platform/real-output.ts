// A test of a reporter stubs stdout, and many tests mock fs. Results must get out all the same.

/** Taken as Proofmark loads, before a test can replace them. */
const { openSync, writeSync } = process.getBuiltinModule("node:fs");
const getters = {
  stdout: Object.getOwnPropertyDescriptor(process, "stdout"),
  stderr: Object.getOwnPropertyDescriptor(process, "stderr"),
};
const streams: Partial<Record<"stdout" | "stderr", NodeJS.WriteStream>> = {};

export { openSync as realOpenSync, writeSync as realWriteSync };

/** The stream that `process.stdout` or `process.stderr` stood for when Proofmark was loaded. */
export function realStream(name: "stdout" | "stderr"): NodeJS.WriteStream {
  const property = getters[name];
  return (streams[name] ??= (property?.get?.call(process) ??
    property?.value ??
    process[name]) as NodeJS.WriteStream);
}

/** Writes by the method of the stream's class, past any stub on the stream itself. */
export function writePastStubs(
  stream: { write(chunk: string | Uint8Array): unknown },
  chunk: string | Uint8Array,
): void {
  const ofClass = Object.getPrototypeOf(stream) as Partial<typeof stream> | null;
  if (ofClass?.write) ofClass.write.call(stream, chunk);
  else stream.write(chunk);
}

/** Writes all of a chunk to an open file. */
export function writeToDescriptor(descriptor: number, chunk: string | Uint8Array): void {
  let written = typeof chunk === "string" ? writeSync(descriptor, chunk) : 0;
  if (typeof chunk === "string" && written === Buffer.byteLength(chunk)) return;
  const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
  while (written < bytes.length) written += writeSync(descriptor, bytes, written);
}
