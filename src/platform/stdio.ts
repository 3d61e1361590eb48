import { realWriteSync } from "./real-output.js";
import { shared } from "./shared.js";

type Stdio = NodeJS.WriteStream & {
  fd?: number;
  writableBuffer?: { chunk: string | Uint8Array }[];
  _handle?: { setBlocking?(blocking: boolean): void };
};

const prepared = shared("reliableStreams", () => new WeakSet<Stdio>());

/**
 * Makes writes to stdout or stderr finish before they return, so that `process.exit` loses none. TAP goes
 * through the same stream as `console.log`, which keeps the two in order.
 */
export function makeReliable(stream: Stdio): void {
  if (prepared.has(stream)) return;
  prepared.add(stream);
  stream._handle?.setBlocking?.(true);
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (!["EPIPE", "ECONNRESET"].includes(error.code ?? "")) throw error;
  });
}

/** At exit, writes what queued up behind a write that began before {@link makeReliable}. */
export function drain(stream: Stdio): void {
  const queued = stream.writableBuffer ?? [];
  if (queued.length === 0) return;
  // The write in front is cut short, so its line has to be ended.
  const bytes = Buffer.concat([Buffer.from("\n"), ...queued.map(({ chunk }) => Buffer.from(chunk))]);
  for (let written = 0; written < bytes.length;) {
    try {
      written += realWriteSync(stream.fd as number, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return;
    }
  }
}
