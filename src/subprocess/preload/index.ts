// Node loads this before a script, which is why the script is left exactly as it was written.
// Every run pays for it, so it is bundled apart and loads little.
import type { ResolveHook } from "node:module";
import { failDiag } from "../fail-diag.js";
import { importerUrl } from "./importer.js";
import { type Log, openLog, wantTestTo } from "./log.js";
import { redirectImports } from "./redirect.js";
import { readSettings, type Settings, SETTINGS_VARIABLE } from "./settings.js";
import { watchChildren } from "./stderr-children.js";
import { blockOnWrites, identityOf, logCrashes, logMisdirected, logTapeTitles } from "./watch.js";

const settings = readSettings();

/** Node looks for this name in a file that is given to `module.register`. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, { ...context, parentURL: settings && importerUrl(settings, specifier, context.parentURL) });

if (settings) {
  const log = settings.log && openLog(settings.log);
  Object.assign(globalThis, { failDiag, wantTest: wantTestTo(log) });
  if (settings.caller !== undefined) redirectImports(settings, resolve);
  if (log) logTapeTitles(log);
  // The script's own children may load this file too. Their crashes are the script's business.
  const isScript = process.ppid === settings.parent || process.argv[1] === settings.script;
  if (log && isScript) logCrashes(log);
  if (isScript) blockOnWrites();
  if (log) watchStderr(log, settings, isScript);
}

function watchStderr(log: Log, settings: Settings, isScript: boolean): void {
  const stderr = identityOf(2);
  // Where a pipe has no number, as on Windows, it cannot be told from another.
  const isMerged = stderr === identityOf(1) && !stderr.endsWith(":0");
  if (isScript && isMerged) process.env[SETTINGS_VARIABLE] = JSON.stringify({ ...settings, stderr });
  if (isScript || stderr === settings.stderr) logMisdirected(log);
  if (isMerged && (process.ppid === settings.parent || stderr === settings.stderr)) watchChildren();
}
