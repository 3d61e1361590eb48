import { createBuilder } from "proofmark";

/** An output that keeps what it is given, in `text`. */
export function recorder() {
  const output = { text: "", write: (chunk) => (output.text += chunk) };
  return output;
}

/** A builder of its own that blames the line which calls it, with all that it prints in `printed.text`. */
export function recorded(options) {
  const printed = recorder();
  const outputs = { output: printed, failureOutput: printed, todoOutput: printed };
  const own = createBuilder({ tapVersion: 12, ...outputs, ...options });
  own.level(0);
  return { own, printed };
}

/** Lines as one text. */
export const lines = (...each) => each.map((line) => `${line}\n`).join("");
