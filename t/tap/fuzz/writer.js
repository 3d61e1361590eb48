import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, readFileSync } from "node:fs";
import fc from "fast-check";
import stripAnsi from "strip-ansi";
import { fileSync } from "tmp-promise";
import { listen } from "../support.js";
import { hostileText } from "./text.js";

/** How many calls one child process makes. */
export const CALLS = 500;

const call = fc.record({
  tool: fc.constantFrom("ok", "ok", "todo", "todo", "skip", "diag", "note", "subtest", "skipAll"),
  pass: fc.boolean(),
  name: hostileText,
  reason: hostileText,
  text: hostileText,
});
const script = fc.record({
  calls: fc.array(call, { minLength: CALLS, maxLength: CALLS }),
  bail: fc.option(hostileText, { freq: 2 }),
});

/** Whatever the tools are given comes back from the parser, and makes no line but the ones that were asked for. */
export const ROUND_TRIP = fc.property(script, ({ calls, bail }) => {
  const { result, events } = listen([perform({ calls, bail })], ["line"]);
  const reporting = calls.filter(({ tool }) => tool !== "diag" && tool !== "note");
  reporting.forEach((made, index) =>
    assert.deepEqual([made, summary(result.tests[index])], [made, expected(made)]),
  );
  assert.equal(result.tests.length, reporting.length);
  assert.equal(result.bailOut?.reason, bail === null ? undefined : firstLine(bail));
  assert.deepEqual(
    result.problems.map(({ code }) => code),
    bail === null ? [] : ["bail-out"],
  );
  assert.deepEqual(
    events.filter(({ kind }) => !["test", "plan", "comment", "bailout"].includes(kind)),
    [],
  );

  const comments = new Set(events.filter(({ kind }) => kind === "comment").map(({ raw }) => raw.trim()));
  for (const line of calls.flatMap(commentsOf))
    assert.ok(comments.has(`# ${line}`.trim()), JSON.stringify(line));
});

// Both streams go to one file, as under `prove --merge`, so that diagnostics too get their chance to forge.
function perform(input) {
  const file = fileSync({ detachDescriptor: true });
  const options = {
    input: JSON.stringify(input),
    stdio: ["pipe", file.fd, file.fd],
    env: {},
    timeout: 60_000,
  };
  try {
    spawnSync(process.execPath, ["t/tap/fixtures/perform.js"], options);
    return readFileSync(file.name);
  } finally {
    closeSync(file.fd);
    file.removeCallback();
  }
}

function summary({ actualOk, type, name, reason, subtests }) {
  return [actualOk, type, name, reason, subtests?.map(summary)];
}

function expected({ tool, pass, name, reason, text }) {
  const plain = [pass, "", firstLine(name), "", undefined];
  if (tool === "ok") return plain;
  if (tool === "todo") return [pass, "todo", firstLine(name), firstLine(reason), undefined];
  if (tool === "subtest") return [pass, "", firstLine(text), "", [plain]];
  return [true, "skip", "", firstLine(reason), tool === "skipAll" ? [] : undefined];
}

function commentsOf({ tool, pass, name, reason, text }) {
  const further = (whole) => linesOf(withoutCodes(whole)).slice(1);
  const lines = {
    ok: () => [...further(name), ...(pass ? [] : linesOf(text))],
    todo: () => [...further(name), ...further(reason)],
    skip: () => further(reason),
    diag: () => linesOf(text),
    note: () => linesOf(text),
  }[tool];
  return lines?.().filter((line) => line !== "") ?? [];
}

const linesOf = (text) => text.split(/\r\n?|[\n\u2028\u2029]/);
const withoutCodes = (text) => stripAnsi(text).replaceAll("\x1b", "").replaceAll("\x9b", "");
const firstLine = (text) => linesOf(withoutCodes(text))[0].trim();
