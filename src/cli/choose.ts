import { existsSync, readdirSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { MAX_SEED, newSeed, shuffled } from "../platform/random.js";
import { refuse, UsageError } from "../text/usage.js";
import type { CommandLine } from "./command-line.js";
import { expandWindowsWildcards } from "./expand-wildcards.js";
import { findTests } from "./find.js";
import { wholeNumber } from "./settings.js";

/**
 * The files to run, in their order: those that the state picked, then those named. `picked` is `undefined` when
 * the state has no say. `tell` gets what the user should know beside the report.
 */
export function chooseFiles(
  line: CommandLine,
  picked: readonly string[] | undefined,
  tell: (message: string) => void,
): string[] {
  const named =
    process.platform === "win32"
      ? line.paths.flatMap((word) => expandWindowsWildcards(word, namesIn))
      : line.paths;
  const paths = named.length > 0 || picked ? named : [defaultFolder()];
  const recurse = line.has("recurse");
  const found = findTests(paths, { recurse, extensions: line.all("ext") });
  if (found.length === 0 && paths.length > 0) {
    tell(`No test files were found in ${paths.join(", ")}.${recurse ? "" : " -r looks in subfolders too."}`);
  }

  let files = shard(distinct([...(picked ?? []), ...found]), line.last("shard"));
  const seedText = line.last("seed");
  if (line.has("shuffle") || seedText !== undefined) {
    const seed = seedText === undefined ? newSeed() : wholeNumber("--seed", seedText, 0, MAX_SEED);
    tell(`Shuffled with --seed ${seed}`);
    // Sorted first, so that the seed alone decides.
    files = shuffled(files.toSorted(), seed);
  }
  return line.has("reverse") ? files.reverse() : files;
}

function namesIn(folder: string): string[] | undefined {
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : undefined;
}

function defaultFolder(): string {
  if (existsSync("t")) return "t";
  throw new UsageError("No tests were named, and there is no folder t here. See proofmark --help.");
}

/** Each file once, under the first of its spellings. */
function distinct(files: readonly string[]): string[] {
  const seen = new Set<string>();
  return files.filter((file) => seen.size < seen.add(resolve(file)).size);
}

/** Deals the files out by name, so that every machine makes the same split whatever its order. */
function shard(files: string[], text: string | undefined): string[] {
  if (text === undefined) return files;
  const [part = 0, parts = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (part < 1 || part > parts) refuse("--shard", "I/N, where I is from 1 to N", text);
  const nameOf = (file: string): string => resolve(file).replaceAll("\\", "/");
  const names = files.map(nameOf).sort();
  const mine = new Set(names.filter((_name, index) => index % parts === part - 1));
  return files.filter((file) => mine.has(nameOf(file)));
}
