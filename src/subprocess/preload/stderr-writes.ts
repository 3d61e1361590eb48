// A judged script has one pipe for both streams, which keeps their order but not which was which. So every way
// in which a script can write to stderr is watched from inside.
import fs from "node:fs";
import { types } from "node:util";
import { after, wrap } from "./wrap.js";

/** Is told of each text that goes to stderr. */
export type Listener = (text: string) => void;

const STDERR_PATH = /^(file:\/\/)?\/(dev\/stderr|(dev|proc\/[\w-]+)\/fd\/2)$/;
const WRITERS = ["write", "writev", "writeFile", "appendFile"];

/** Descriptor 2, and those that the script has opened on it by name. */
const descriptors = new Set<unknown>([2]);
let insideWrite = false;

/** Whether a descriptor, a path or something that has an `fd` stands for stderr. */
export function isStderr(target: unknown): boolean {
  if (typeof target === "string" || target instanceof URL || Buffer.isBuffer(target))
    return STDERR_PATH.test(target.toString());
  return descriptors.has((target as { fd?: unknown } | undefined)?.fd ?? target);
}

/** Watches methods that write. `dataOf` gives the data and what follows it, if a call goes to stderr. */
export function watchWriters<Self>(
  object: Self,
  names: readonly string[],
  dataOf: (args: unknown[], self: Self) => unknown[] | false,
  listener: Listener,
): void {
  for (const name of names) {
    wrap(object, name, (proceed, args, self) => {
      // One of these may call another.
      const data = !insideWrite && dataOf(args, self);
      if (!data) return proceed(args);
      insideWrite = true;
      try {
        const returned = proceed(args);
        listener(textOf(data));
        return returned;
      } finally {
        insideWrite = false;
      }
    });
  }
}

/** Watches what Node's own modules can write to stderr. */
export function watchNodeWrites(listener: Listener): void {
  const toTarget = ([target, ...data]: unknown[]): unknown[] | false => isStderr(target) && data;
  watchWriters(fs, [...WRITERS, ...WRITERS.map((name) => `${name}Sync`)], toTarget, listener);
  watchWriters(fs.promises, WRITERS, toTarget, listener);
  const copied = ([from, to]: unknown[]): unknown[] | false => isStderr(to) && [contentOf(from)];
  for (const api of [fs, fs.promises]) watchWriters(api, ["copyFile", "copyFileSync"], copied, listener);

  const { prototype } = process.getBuiltinModule("node:net").Socket;
  const toSocket = (args: unknown[], socket: object): unknown[] | false =>
    isStderr((socket as { _handle?: object })._handle) && args;
  watchWriters(prototype, ["_write", "_writev"], toSocket, listener);
  watchWriters(process, ["_rawDebug"], (args) => [`${args.join(" ")}\n`], listener);
  trackDescriptors(listener);
}

function trackDescriptors(listener: Listener): void {
  after(fs, "openSync", (_, [path], descriptor) => isStderr(path) && descriptors.add(descriptor));
  wrap(fs, "open", (proceed, args) => {
    const done = args.at(-1);
    if (!isStderr(args[0]) || typeof done !== "function") return proceed(args);
    const opened = (error: unknown, descriptor: number): void => {
      if (!error) descriptors.add(descriptor);
      Reflect.apply(done, undefined, [error, descriptor]);
    };
    return proceed(args.with(-1, opened));
  });
  for (const name of ["close", "closeSync"]) after(fs, name, (_, [closed]) => descriptors.delete(closed));
  wrap(fs.promises, "open", (proceed, args) => {
    const opening = proceed(args) as Promise<fs.promises.FileHandle>;
    if (!isStderr(args[0])) return opening;
    return opening.then((handle) => {
      const { fd } = handle;
      descriptors.add(fd);
      after(handle, "close", () => descriptors.delete(fd));
      watchWriters(handle, WRITERS, (data) => data, listener);
      return handle;
    });
  });
}

/** The text of a write, from its data and the encoding or the range that may follow. */
function textOf([data, ...more]: unknown[]): string {
  if (Array.isArray(data))
    return data.map((part: { chunk?: unknown } | undefined) => textOf([part?.chunk ?? part])).join("");
  const options = Object(more[0]) as { encoding?: unknown; offset?: number; length?: number };
  if (typeof data === "string") {
    const encoding = [...more, options.encoding].find((name) => Buffer.isEncoding(name as string));
    return Buffer.from(data, encoding as BufferEncoding | undefined).toString();
  }
  if (types.isAnyArrayBuffer(data)) return Buffer.from(data).toString();
  if (!ArrayBuffer.isView(data)) return "";
  const range = typeof more[0] === "object" ? [options.offset, options.length] : more;
  const [offset = 0, length = Infinity] = range.map((size) => (typeof size === "number" ? size : undefined));
  return Buffer.from(data.buffer, data.byteOffset, data.byteLength).toString("utf8", offset, offset + length);
}

function contentOf(file: unknown): Buffer | undefined {
  return fs.existsSync(file as string) ? fs.readFileSync(file as string) : undefined;
}
