import { runTests } from "proofmark";

/** The events of `fn`, a line each: a result as "ok name # directive reason: diag", any other by its type. */
export function told(fn) {
  const captured = runTests(fn);
  return captured.then ? captured.then(linesOf) : linesOf(captured);
}

/** The same, for a list of events. */
export function linesOf({ events }) {
  return events.map((event) => {
    if (event.type !== "result")
      return `${event.type} ${event.message ?? event.skipAll ?? event.count ?? event.reason}`;
    const { pass, name, directive, reason, diag } = event;
    const words = [pass ? "ok" : "not ok", name, directive && `# ${directive}`, reason];
    return words.filter(Boolean).join(" ") + (diag && `: ${diag}`);
  });
}

/** Runs `fn` and returns what it wrote to stderr meanwhile, which goes nowhere else. */
export function stderrOf(fn) {
  const { write } = process.stderr;
  let text = "";
  process.stderr.write = (chunk) => Boolean((text += chunk));
  try {
    fn();
  } finally {
    process.stderr.write = write;
  }
  return text;
}
