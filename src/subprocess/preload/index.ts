// Node loads this before a script, which is why the script is left exactly as it was written.
// Every run pays for it, so it is bundled apart and loads little.
import type { ResolveHook } from "node:module";
import { failDiag } from "../fail-diag.js";
import { importerUrl } from "./importer.js";
import { openLog, wantTestTo } from "./log.js";
import { redirectImports } from "./redirect.js";
import { readSettings } from "./settings.js";
import { logCrashes, logTapeTitles, watchStreams } from "./watch.js";

const settings = readSettings();

/** Node looks for this name in a file that is given to `module.register`. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, { ...context, parentURL: settings && importerUrl(settings, specifier, context.parentURL) });

if (settings) {
  const log = settings.log && openLog(settings.log);
  Object.assign(globalThis, { failDiag, wantTest: wantTestTo(log) });
  if (settings.caller !== undefined) redirectImports(settings, resolve);
  if (log) logTapeTitles(log);
  // The script's own children may load this file too. Their crashes and streams are the script's business.
  if (log && (process.ppid === settings.parent || process.argv[1] === settings.script)) {
    logCrashes(log);
    watchStreams(log);
  }
}
