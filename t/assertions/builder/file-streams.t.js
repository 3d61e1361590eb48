// Output to a file's stream, and in other encodings, without a child process. outputs.t.js has what needs an exit.
import { once } from "node:events";
import { createWriteStream, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { builder, createBuilder, doneTesting, is, pass, setEncoding, testWrap } from "proofmark";

const folder = mkdtempSync(join(tmpdir(), "proofmark-test-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
pass("the host has its own exit listeners by now");

const file = join(folder, "out.tap");
const listeners = process.listenerCount("exit");
const stream = createWriteStream(file);
const own = createBuilder({ output: stream, tapVersion: 12 });
own.note("early");
own.note("too");
is(
  [stream.writableLength, process.listenerCount("exit") - listeners],
  [14, 1],
  "until the file is open, lines queue",
);
await once(stream, "open");
own.note("behind");
is(stream.writableLength, 23, "no line overtakes them");
await new Promise((resolve) => stream.write("", resolve));
own.note("at once");
is(
  readFileSync(file, "utf8"),
  "# early\n# too\n# behind\n# at once\n",
  "after that, each is written before the call returns",
);
const refused = once(stream.end(), "error");
own.note("after the end");
is((await refused)[0].code, "ERR_STREAM_WRITE_AFTER_END", "a stream that has ended says so itself");
if (!stream.closed) await new Promise((resolve) => stream.on("close", resolve));
is(process.listenerCount("exit"), listeners, "and once it has closed, nothing waits for the exit");

const chunks = [];
const lookalike = { path: file, write: (chunk) => chunks.push(chunk) };
createBuilder({ output: lookalike, tapVersion: 12 }).note("é");
is(chunks, ["# é\n"], "any other output is simply written to, as text");
is(
  testWrap(createBuilder)({ output: folder }).error.cause.code,
  "EISDIR",
  "a file that cannot be opened keeps its cause",
);

/** The bytes that the host's builder writes for a note, in this encoding. */
function encoded(encoding) {
  const written = [];
  const output = builder.output();
  builder.output({ write: (chunk) => written.push(chunk) });
  setEncoding(encoding);
  builder.note("é€😀");
  setEncoding("utf8");
  builder.output(output);
  return Buffer.concat(written).toString(encoding);
}
is(
  ["latin1", "ascii", "utf16le"].map(encoded),
  ["# é\\x{20ac}\\x{1f600}\n", "# \\x{00e9}\\x{20ac}\\x{1f600}\n", "# é€😀\n"],
  "what an encoding lacks is escaped",
);

doneTesting();
