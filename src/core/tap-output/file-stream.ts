import { openSync, writeFileSync, writeSync, type WriteStream } from "node:fs";
import { classNames } from "../../text/class.js";
import { shared } from "../../platform/shared.js";
import { isExiting } from "../../platform/exit.js";
import type { Output } from "../tap-settings.js";

/** A stream of `fs.createWriteStream`, with the fields that Node's types leave out. */
type FileStream = WriteStream & {
  fd: number | null;
  flags?: string;
  writableBuffer: { chunk: Uint8Array }[];
};

/** What Node gives as stdout or stderr. */
interface Stdio {
  _type: string;
  fd: number;
  writable: boolean;
  writableCorked: number;
}

const known = shared("reliableOutputs", () => new WeakMap<Output, Output>());

/** The way to write to a user's output. A file's stream, left to itself, would lose its last lines at exit. */
export function reliably(output: Output): Output {
  if (!known.has(output)) {
    const isFile = classNames(output).includes("WriteStream") && "path" in output;
    known.set(output, isFile ? outlivingExit(output as FileStream) : output);
  }
  return known.get(output) as Output;
}

/** Writes to stdout or stderr. If that is a file, and nobody has corked or stubbed it, the stream is only a cost. */
export function writeStandard(output: Output, chunk: string | Uint8Array): void {
  const stream = output as Output & Partial<Stdio>;
  const isPlain = stream._type === "fs" && stream.writable && stream.writableCorked === 0;
  if (isPlain && !Object.hasOwn(stream, "write")) writeSync(stream.fd as number, chunk as string);
  else stream.write(chunk);
}

// It writes straight to the file whenever that overtakes nothing. Only before the file is open do lines queue.
function outlivingExit(stream: FileStream): Output {
  let ownDescriptor: number | undefined;
  const descriptor = (): number =>
    stream.fd ?? (ownDescriptor ??= openSync(stream.path, stream.flags ?? "w"));
  const writeQueue = (): void => {
    for (const { chunk } of stream.writableBuffer) writeFileSync(descriptor(), chunk);
  };
  process.prependListener("exit", writeQueue);
  stream.once("close", () => process.off("exit", writeQueue));
  return {
    write(chunk) {
      const idle = stream.fd !== null && stream.writableLength === 0;
      if (stream.writable && (idle || isExiting())) writeFileSync(descriptor(), chunk);
      else stream.write(chunk);
    },
  };
}
