import path from "node:path";

/**
 * A path from a stack trace as `resolve` would spell it, so that the two compare equal. On Windows, Vitest writes
 * `C:/a/b.js` or `/C:/a/b.js`, and the letter of a drive comes in either case.
 */
export function nativePath(file: string, paths: path.PlatformPath = path): string {
  if (paths.sep === "/") return file;
  const onDrive = file.replace(/^\/?([a-z]):(?=[\\/])/i, (_, drive: string) => `${drive.toUpperCase()}:`);
  return paths.isAbsolute(onDrive) ? paths.normalize(onDrive) : file;
}
