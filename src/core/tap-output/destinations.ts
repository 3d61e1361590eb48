import { closeSync, constants } from "node:fs";
import { fileURLToPath } from "node:url";
import { envFlag } from "../../platform/env.js";
import { realOpenSync, realStream } from "../../platform/real-output.js";
import { errorHeadline } from "../../text/show-error.js";
import { refuse, UsageError } from "../../text/usage.js";
import type { TapOutput } from "./tap-writer.js";
import { reliably, writeStandard, writeToFile } from "./file-stream.js";
import type { Channel, Encoding, Output, TapSettings } from "../tap-settings.js";

// Node would keep the low byte of such a character, which can be a newline or a `#`.
const UNWRITABLE: Partial<Record<Encoding, RegExp>> = { latin1: /[^\0-\xff]/gu, ascii: /[^\0-\x7f]/gu };
const files = new FinalizationRegistry(closeSync);

/** Sends TAP text where the settings say, in their encoding. */
export function tapOutput(settings: TapSettings): TapOutput {
  const to = (channel: Channel) => (text: string) => {
    const chosen = settings.outputs[channel];
    const chunk = settings.encoding === "utf8" ? text : encode(text, settings.encoding);
    if (chosen && chosen !== standardOutput(channel)) reliably(chosen).write(chunk);
    else writeStandard(standardOutput(channel), chunk);
  };
  return { out: to("out"), err: to("err"), todo: to("todo"), underHarness: () => envFlag("HARNESS_ACTIVE") };
}

/** Where a channel goes unless it is told otherwise. */
export function standardOutput(channel: Channel): Output {
  return realStream(channel === "err" ? "stderr" : "stdout");
}

/** The output that a user's stream or file name stands for. A file is emptied. */
export function toOutput(subject: string, given: unknown): Output {
  if (typeof (given as Partial<Output> | null)?.write === "function") return given as Output;
  if ((given as Partial<URL> | null)?.protocol === "file:") return openFile(fileURLToPath(String(given)));
  return typeof given === "string" ? openFile(given) : refuse(subject, "a stream or a file name", given);
}

function openFile(path: string): Output {
  const { O_WRONLY, O_CREAT, O_TRUNC, O_APPEND } = constants;
  let descriptor: number;
  try {
    // Appending, so that two channels can name one file.
    descriptor = realOpenSync(path, O_WRONLY | O_CREAT | O_TRUNC | O_APPEND);
  } catch (error) {
    throw new UsageError(`The output file cannot be opened. ${errorHeadline(error)}`, { cause: error });
  }
  const write: Output["write"] = (chunk) => writeToFile(descriptor, chunk);
  files.register(write, descriptor);
  return { write };
}

function encode(text: string, encoding: Encoding): Uint8Array {
  const unwritable = UNWRITABLE[encoding];
  const escape = (character: string): string =>
    `\\x{${(character.codePointAt(0) as number).toString(16).padStart(4, "0")}}`;
  return Buffer.from(unwritable ? text.replace(unwritable, escape) : text, encoding);
}
