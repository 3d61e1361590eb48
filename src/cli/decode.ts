import { Decoder } from "../tap/decoder.js";

/** The text of a file in UTF-8 or UTF-16, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const decoder = new Decoder();
  return (decoder.write(bytes) + decoder.flush()).replace(/^\ufeff/, "");
}
