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
import { PERL_MODULE, type Ignore } from "./prove/ignored.js";
import { junitFilePlugin } from "./prove/junit-file.js";
import { isPerlModule, isPerlPlugin, PERL_FORMATTERS } from "./prove/perl-parts.js";

/** The plugin that `-P name=a,b` asks for, with its arguments bound. One of Perl's gets a warning. */
export async function loadPlugin(word: string, ignore: Ignore): Promise<Plugin | undefined> {
  const [name, args] = nameAndArguments(word);
  if (isPerlPlugin(name) && find(name) === undefined) {
    ignore(`-P ${name}`, PERL_MODULE);
    return undefined;
  }
  const candidates =
    name === "ProgressBar" ? [progressBar] : await exportsOf(name, "plugin", ["ProgressBar"]);
  const plugin = candidates.find((value): value is Plugin => hasMethods(value, ["load"]));
  if (!plugin) throw new UsageError(`The plugin ${name} must export a function named load.`);
  return { load: (run) => plugin.load(run, [...args]) };
}

/** The formatter that `--formatter` asks for. One of Perl's that is not built in gets a warning. */
export async function loadFormatter(
  name: string,
  ignore: Ignore,
): Promise<FormatterName | FormatterClass | undefined> {
  const builtIn = Object.hasOwn(FORMATTERS, name) ? (name as FormatterName) : PERL_FORMATTERS.get(name);
  if (builtIn) return builtIn;
  if (isPerlModule(name)) {
    ignore(`The formatter ${name}`, PERL_MODULE);
    return undefined;
  }
  return (await loadClass(name, "formatter", "openTest", Object.keys(FORMATTERS))) as FormatterClass;
}

/** What `--harness` asks for: a class, or a plugin that does the work of one of Perl's. */
export async function loadHarness(
  word: string,
  ignore: Ignore,
): Promise<{ Class?: typeof Harness; plugin?: Plugin }> {
  const [name, args] = nameAndArguments(word);
  if (name === "TAP::Harness::JUnit") return { plugin: junitFilePlugin(args, ignore) };
  if (!isPerlModule(name))
    return { Class: (await loadClass(word, "harness", "runtests", [])) as typeof Harness };
  if (name !== "TAP::Harness") ignore(`The harness ${name}`, PERL_MODULE);
  return {};
}

function nameAndArguments(word: string): [string, string[]] {
  const [, name = "", list] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  return [name, list ? list.split(",") : []];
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
  const path = find(name);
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

/** The file of that name, or else that of the package. */
function find(name: string): string | undefined {
  return resolveModule(name.startsWith(".") ? name : `./${name}`) ?? resolveModule(name);
}

function resolveModule(specifier: string): string | undefined {
  try {
    return createRequire(resolve("index.js")).resolve(specifier);
  } catch {
    return undefined;
  }
}
