import { ownFile } from "../../platform/own-files.js";
import { runChild, type ChildOutcome } from "../../process/child.js";
import { launchOf, maxLogBytes } from "./launch.js";
import { DEFAULT_MAX_OUTPUT_BYTES, DEFAULT_TIMEOUT_MS } from "./options.js";
import { readLog, type ScriptLog, takeMarks } from "./script-log.js";
import { stageScript, type ScriptRequest, type Stage } from "./stage.js";
import { withTempFolder } from "../../process/temp-folder.js";

/** A script that has run. Its temporary files are gone. */
export interface Execution extends ChildOutcome {
  stage: Stage;
  /** For a script that is judged, this holds stderr too. */
  stdout: Buffer;
  stderr: Buffer;
  log: ScriptLog;
  /** The limit on size that it passed, as a sentence. */
  overflow: string | undefined;
}

/** Runs a script in a temporary folder, and keeps its output up to the limit. */
export function execute(request: ScriptRequest): Promise<Execution> {
  const {
    input,
    timeoutMs = DEFAULT_TIMEOUT_MS,
    maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES,
  } = request.options;
  const preload = ownFile("cjs/script-preload.cjs");
  return withTempFolder(async (root) => {
    const stage = stageScript(root, request);
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    const full = new AbortController();
    let room = maxOutputBytes;
    const keepIn = (chunks: Buffer[]) => (chunk: Buffer) => {
      if (room > 0) chunks.push(chunk.subarray(0, room));
      room -= chunk.length;
      if (room < 0) full.abort();
    };

    const outcome = await runChild({
      ...launchOf(stage, request, preload),
      cwd: stage.cwd,
      input,
      timeoutMs,
      signal: full.signal,
      stdout: keepIn(stdout),
      stderr: request.judged ? "merge" : keepIn(stderr),
    });

    const logLimit = maxLogBytes(maxOutputBytes);
    const log = readLog(stage.log, logLimit);
    let overflow: string | undefined;
    if (log.tooLong)
      overflow = `The script declared too much: more than ${logLimit} bytes of wantTest calls.`;
    if (room < 0)
      overflow = `The script wrote too much output: more than ${maxOutputBytes} bytes (maxOutputBytes).`;
    const written = request.judged ? takeMarks(Buffer.concat(stdout), log) : Buffer.concat(stdout);
    return { ...outcome, stage, stdout: written, stderr: Buffer.concat(stderr), log, overflow };
  });
}
