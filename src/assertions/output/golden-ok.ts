import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { toName } from "../../core/verdict.js";
import { diffTexts, firstDifference } from "../../text/diff.js";
import { showPath, showPlace } from "../../text/frames.js";
import { chomp } from "../../text/pattern.js";
import { differOnlyInSpace, escapeSpace } from "../../text/space.js";
import { refuse, UsageError } from "../../text/usage.js";
import { printable, printableInDiff } from "./excerpt.js";
import { claimGolden } from "./golden-claims.js";
import { asStored, isUpdating, readGolden, UPDATE, writeGolden } from "./golden-file.js";
import { defineCheck } from "../define-check.js";

// A runner's own diff has no bound, so it gets only texts shorter than this.
const MOST_COMPARED = 10_000;

/**
 * Passes if the text is what the file holds, CRLF and a byte-order mark aside. With PROOFMARK_UPDATE=1 it makes
 * the file hold the text, and says so. `file` is a path from the working directory, or a `file:` URL.
 *
 * An update makes the file's folders, replaces it in one step, and does not touch a file that matches. Only
 * the value `1` updates. An empty text is never recorded, since it usually means that the program did not
 * run. If two checks of one test file have different texts for one golden file, the second fails. Between
 * test files, that shows only on the next run without the variable.
 */
export const goldenOk = defineCheck(
  "goldenOk(text, file, name?)",
  (ctx, text: string, file: string | URL, name?: string): boolean => {
    if (typeof text !== "string") refuse("The text given to goldenOk", "a string", text);
    toName(name);
    const path = toPath(file);
    const shown = showPath(path);
    const got = asStored(text);
    const golden = readGolden(path, got);
    const updating = isUpdating();
    if (got === "" && (updating || !golden?.text))
      throw new UsageError(
        `goldenOk was given an empty text for ${shown}. If that is right, use is(text, "").`,
      );

    const rival = updating
      ? claimGolden(path, golden?.text, { text: got, place: { file: ctx.file, line: ctx.line } })
      : undefined;
    if (rival) {
      return ctx.ok(false, name, [
        `The check at ${showPlace(rival.place)} has another text for ${shown}. Give each text a file of its own.`,
        diffTexts(chomp(rival.text), chomp(got), { escape: printableInDiff }),
      ]);
    }
    if (golden?.text === got && !golden.garbled) return ctx.ok(true, name);
    if (updating) {
      writeGolden(path, got);
      ctx.ok(true, name);
      ctx.diag(`${golden ? "Rewrote" : "Created"} the golden file ${shown}, as PROOFMARK_UPDATE=1 asks.`);
      return true;
    }
    if (!golden)
      return ctx.ok(false, name, `The golden file ${shown} does not exist. To create it, ${UPDATE}`);
    if (golden.garbled) {
      const line = lineAt(golden.text, golden.text.indexOf("\uFFFD"));
      return ctx.ok(
        false,
        name,
        `The golden file ${shown} is not UTF-8 on line ${line}. Save it as UTF-8, or ${UPDATE}`,
      );
    }
    const comparison = { actual: got, expected: golden.text };
    const small = got.length + golden.text.length < MOST_COMPARED;
    return ctx.ok(false, name, mismatch(shown, golden.text, got), small ? comparison : undefined);
  },
);

function toPath(file: unknown): string {
  // By its text, since a URL may come from another realm.
  const location = typeof file === "string" ? file : (Object(file) as { href?: unknown }).href;
  if (typeof location === "string" && location.startsWith("file:")) return fileURLToPath(location);
  // A newline means that the text and the file have changed places.
  if (typeof file !== "string" || file === "" || file.includes("\n"))
    refuse("The golden file", "a path or a file: URL", file);
  return resolve(file);
}

function mismatch(file: string, expected: string, got: string): string[] {
  const advice = `If the new text is right, ${UPDATE}`;
  if (expected === `${got}\n` || got === `${expected}\n`) {
    const longer = got.length > expected.length ? "text" : "file";
    return [`The text differs from ${file} only at its end: the ${longer} has one more newline.`, advice];
  }
  const inSpace = differOnlyInSpace(expected, got);
  const line = lineAt(got, firstDifference(got, expected));
  const trim = expected.endsWith("\n") && got.endsWith("\n") ? chomp : String;
  return [
    `The text differs from ${file}${inSpace ? " only in white space" : ""}, first on line ${line}.`,
    diffTexts(trim(expected), trim(got), { escape: inSpace ? escapeChanged : printableInDiff }),
    advice,
  ];
}

function escapeChanged(line: string, opposite?: string): string {
  return opposite === undefined ? printable(line) : escapeSpace(line);
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split("\n").length;
}
