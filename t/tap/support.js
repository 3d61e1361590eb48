import { parseTap, TapParser } from "proofmark/tap";

/** A stream from lines that are joined by `|`. */
export const tap = (lines) => `${lines.replaceAll("|", "\n")}\n`;

/** The result of such a stream. */
export const read = (lines) => parseTap(tap(lines));

/** The verdict on such a stream: "pass", or "fail" and each problem as `code@line`. */
export function verdict(lines) {
  const { ok, problems } = read(lines);
  return [ok ? "pass" : "fail", ...problems.map(({ code, line }) => `${code}@${line}`)].join(" ");
}

/** The result, and the payloads of the named events, when the chunks are written one by one. */
export function listen(chunks, names, options) {
  const parser = new TapParser(options);
  const events = [];
  for (const name of names) parser.on(name, (payload) => events.push(payload));
  for (const chunk of chunks) parser.write(chunk);
  return { result: parser.end(), events };
}

/** Each line of such a stream as its kind and depth. */
export const kinds = (lines) =>
  listen([tap(lines)], ["line"])
    .events.map(({ kind, depth }) => `${kind}${depth}`)
    .join(" ");
