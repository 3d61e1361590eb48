import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf } from "../harness/errors.js";
import { FORMATTERS } from "../harness/formatters/by-name.js";
import { progressBar } from "../harness/formatters/progress.js";
import type { Harness } from "../harness/harness.js";
import type { FormatterClass, FormatterName, Plugin } from "../harness/types.js";
import { hasMethods } from "../text/kind.js";
import { UsageError } from "../text/usage.js";

// What a `.proverc` or a CI script written for prove calls the parts that are built in here.
const PERL_FORMATTERS = new Map<string, FormatterName>([
  ["TAP::Formatter::Console", "console"],
  ["TAP::Formatter::File", "console"],
  ["TAP::Formatter::JUnit", "junit"],
]);

/** The plugin that `-P name=a,b` asks for, with its arguments bound. */
export async function loadPlugin(word: string): Promise<Plugin> {
  const [, name = "", list] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  const candidates =
    name === "ProgressBar" ? [progressBar] : await exportsOf(name, "plugin", ["ProgressBar"]);
  const plugin = candidates.find((value): value is Plugin => hasMethods(value, ["load"]));
  if (!plugin) throw new UsageError(`The plugin ${name} must export a function named load.`);
  return { load: (run) => plugin.load(run, list ? list.split(",") : []) };
}

/** The formatter that `--formatter` asks for. */
export async function loadFormatter(name: string): Promise<FormatterName | FormatterClass> {
  if (Object.hasOwn(FORMATTERS, name)) return name as FormatterName;
  return (
    PERL_FORMATTERS.get(name) ??
    ((await loadClass(name, "formatter", "openTest", Object.keys(FORMATTERS))) as FormatterClass)
  );
}

/** The class that `--harness` asks for. */
export async function loadHarness(name: string): Promise<typeof Harness> {
  return (await loadClass(name, "harness", "runtests", [])) as typeof Harness;
}

async function loadClass(name: string, kind: string, method: string, builtIn: string[]): Promise<unknown> {
  const found = (await exportsOf(name, kind, builtIn)).find(
    (value) => typeof value === "function" && hasMethods(value.prototype, [method]),
  );
  if (found) return found;
  throw new UsageError(`The ${kind} ${name} must export, as its default, a class with the method ${method}.`);
}

/** The module, its default export, and the default inside that, which is where compiled CommonJS has it. */
async function exportsOf(name: string, kind: string, builtIn: string[]): Promise<unknown[]> {
  const path = find(name.startsWith(".") ? name : `./${name}`) ?? find(name);
  const { nativeImport } = await import("./native-import.js");
  try {
    // `require.resolve` does not find a package that can only be imported.
    const module = await nativeImport(path === undefined ? name : pathToFileURL(path).href);
    return [module, module.default, (module.default as { default?: unknown } | undefined)?.default];
  } catch (error) {
    const code = (error as NodeJS.ErrnoException | undefined)?.code ?? "";
    if (path !== undefined || !/^ERR_(MODULE_NOT_FOUND|INVALID_|UNSUPPORTED_)/.test(code)) {
      throw new UsageError(`Cannot load the ${kind} ${name}: ${messageOf(error)}`);
    }
    const others = builtIn.length > 0 ? ` Built in: ${builtIn.join(", ")}.` : "";
    throw new UsageError(
      `Cannot find the ${kind} ${name}: it is neither a file nor an installed package.${others}`,
    );
  }
}

function find(specifier: string): string | undefined {
  try {
    return createRequire(resolve("index.js")).resolve(specifier);
  } catch {
    return undefined;
  }
}
