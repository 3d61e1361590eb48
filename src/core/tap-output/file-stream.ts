import type { WriteStream } from "node:fs";
import { known } from "../../libraries/known.js";
import { realOpenSync, writePastStubs, writeToDescriptor } from "../../platform/real-output.js";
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

const fsMocks = known("suspendFsMock");
const outputs = shared("reliableOutputs", () => new WeakMap<Output, Output>());

/** The way to write to a user's output. A file's stream, left to itself, would lose its last lines at exit. */
export function reliably(output: Output): Output {
  if (!outputs.has(output)) {
    const isFile = classNames(output).includes("WriteStream") && "path" in output;
    outputs.set(output, isFile ? outlivingExit(output as FileStream) : output);
  }
  return outputs.get(output) as Output;
}

/** Writes to stdout or stderr. If that is a file, and nobody has corked it, the stream is only a cost. */
export function writeStandard(output: Output, chunk: string | Uint8Array): void {
  const stream = output as Output & Partial<Stdio>;
  const isPlain = stream._type === "fs" && stream.writable && stream.writableCorked === 0;
  if (isPlain) writeToFile(stream.fd as number, chunk);
  else writePastStubs(stream, chunk);
}

/** Writes to an open file, past any mock of `fs`. */
export function writeToFile(descriptor: number, chunk: string | Uint8Array): void {
  const resumes = fsMocks.map((suspend) => suspend());
  try {
    writeToDescriptor(descriptor, chunk);
  } finally {
    for (const resume of resumes) resume?.();
  }
}

// It writes straight to the file whenever that overtakes nothing. Only before the file is open do lines queue.
function outlivingExit(stream: FileStream): Output {
  let ownDescriptor: number | undefined;
  const descriptor = (): number =>
    stream.fd ?? (ownDescriptor ??= realOpenSync(stream.path, stream.flags ?? "w"));
  const writeQueue = (): void => {
    for (const { chunk } of stream.writableBuffer) writeToFile(descriptor(), chunk);
  };
  process.prependListener("exit", writeQueue);
  stream.once("close", () => process.off("exit", writeQueue));
  return {
    write(chunk) {
      const idle = stream.fd !== null && stream.writableLength === 0;
      if (stream.writable && (idle || isExiting())) writeToFile(descriptor(), chunk);
      else stream.write(chunk);
    },
  };
}
