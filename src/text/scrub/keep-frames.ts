import { fileURLToPath } from "node:url";
import { refuse } from "../usage.js";
import { dropFrames } from "./drop-frames.js";
import { pathsOf } from "./folders.js";
import { pathStyleOf } from "./path-style.js";

/** Drops every stack frame outside the folders, and those of the packages installed in them. */
export function keepFramesIn(text: string, folders: unknown, cwd: string): string {
  const kept = (Array.isArray(folders) ? Array.from(folders) : [folders]).map(toFolder).flatMap(pathsOf);
  return dropFrames(text, ({ file }) => {
    if (file === undefined) return true;
    const path = file.startsWith("file:") ? fromUrl(file) : pathStyleOf(cwd).resolve(cwd, file);
    return !kept.some((folder) => holds(folder, path));
  });
}

function toFolder(folder: unknown): string {
  // By its text, since a URL may come from another realm.
  const location = typeof folder === "string" ? folder : (Object(folder) as { href?: unknown }).href;
  if (typeof location === "string" && location.startsWith("file:")) return fromUrl(location);
  if (typeof folder === "string" && folder !== "") return folder;
  return refuse("The option keepFrames", "a folder, a file: URL or a list of them", folder);
}

function fromUrl(url: string): string {
  try {
    return fileURLToPath(url, { windows: /^file:\/\/(?:\/[A-Za-z]:|[^/])/.test(url) });
  } catch {
    return url;
  }
}

function holds(folder: string, path: string): boolean {
  const style = pathStyleOf(folder);
  if (!style.isAbsolute(path)) return false;
  const inside = style.relative(folder, path);
  const parts = inside.split(style.sep);
  return !style.isAbsolute(inside) && parts[0] !== ".." && !parts.includes("node_modules");
}
