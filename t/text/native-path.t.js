// On path.win32. Proofmark has not been run on Windows.
import { posix, win32 } from "node:path";
import { doneTesting, is } from "proofmark";
import { importSource } from "../support/source.js";

const { nativePath } = await importSource("text/native-path.ts");

for (const spelling of ["C:/my app/a.js", "/C:/my app/a.js", "c:/my app/a.js", "c:\\my app/t/../a.js"])
  is(nativePath(spelling, win32), win32.resolve("C:\\my app", "a.js"), spelling);
is(nativePath("//server/share/a.js", win32), "\\\\server\\share\\a.js", "a share");
is(nativePath("t/a.js", win32), "t/a.js", "a relative path stays");
is(nativePath("/c:/a\\b.js", posix), "/c:/a\\b.js", "and so does any path on another system");

doneTesting();
