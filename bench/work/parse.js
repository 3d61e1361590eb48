const [size, tool] = [Number(process.argv[2]), process.argv[3]];

// Mostly passes, with a failure and its diagnostic, and a skip, in every hundred.
const lines = Array.from({ length: size }, (_, index) => {
  const name = `${index + 1} - the value of case ${index} is as expected`;
  if (index % 100 === 0) return `not ok ${name}\n# got 1, expected 2\n`;
  return index % 100 === 1 ? `ok ${name} # SKIP not here\n` : `ok ${name}\n`;
});
const text = Buffer.from(`TAP version 14\n${lines.join("")}1..${size}\n`).toString();
lines.length = 0;

const { parseTap, Parser } = await import(tool === "proofmark" ? "proofmark/tap" : "tap-parser");
await globalThis.timed(
  () => {
    const tests = parseTap ? parseTap(text).tests : listen(new Parser());
    return `${tests.length} results, ${tests.filter((test) => !test.ok).length} failures`;
  },
  `${size} results, ${size / 100} failures`,
);

function listen(parser) {
  const results = [];
  parser.on("assert", (result) => results.push(result)).end(text);
  return results;
}
