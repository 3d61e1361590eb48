// The pure functions behind the command's Windows paths, on path.win32. The command has not been run on Windows.
import { posix, win32 } from "node:path";
import { doneTesting, is, like, subtest } from "proofmark";
import { importSource } from "../support/source.js";

const { expandWindowsWildcards } = await importSource("cli/expand-wildcards.ts");
const { scriptCommand } = await importSource("harness/script-command.ts");
const { nameForRules } = await importSource("harness/rules.ts");

subtest("wildcards", () => {
  const folders = {
    ".": ["t", "xt", "readme"],
    t: ["b.t", "A.T", ".hidden.t", "{x}.t", "c.txt", "db"],
    xt: ["b.t"],
    "t\\db": ["1.t"],
    "C:\\p": ["a.t"],
  };
  const expand = (word) => expandWindowsWildcards(word, (folder) => folders[folder.replace(/^C:\//, "C:\\")]);
  is(expand("t/*.t"), ["t\\A.T", "t\\b.t", "t\\{x}.t"], "in any case, sorted, and without hidden files");
  is(expand("t\\?.t"), ["t\\A.T", "t\\b.t"], "a backslash parts folders");
  is(expand("*\\b.t"), ["t\\b.t", "xt\\b.t"], "in a folder's name");
  is(expand("t/*/*.t"), ["t\\db\\1.t"]);
  is(expand("t/{x}*"), ["t\\{x}.t"], "braces are ordinary");
  is([...expand("C:\\p\\*"), ...expand("C:/p/*")], ["C:\\p\\a.t", "C:\\p\\a.t"], "on a drive");
  for (const word of ["t/b.t", "t/*.js", "gone/*.t", "-", "\\\\?\\C:\\p\\a.t"])
    is(expand(word), [word], `${word} stays`);
});

subtest("programs", () => {
  function commandOf(file, head, paths = win32) {
    try {
      return scriptCommand({ file, head, executable: false }, {}, { paths, env: {}, exists: () => false });
    } catch ({ message }) {
      return message;
    }
  }
  for (const file of ["C:\\t\\a.exe", "C:\\t\\a.CMD", "C:\\t\\a.bat", "C:\\t\\a.com"])
    is(commandOf(file, "@echo off"), [file]);
  is(commandOf("t\\a.t", "#!/usr/bin/perl\r\n"), ["perl", "t\\a.t"]);
  is(commandOf("a.txt", ""), "Cannot tell how to run a.txt. Name a program with --exec.");
  like(commandOf("a.cmd", "", posix), /Make it executable/, "elsewhere, the ending means nothing");
});

subtest("rules see forward slashes", () => {
  const names = ["t\\db\\1.t", ".\\t/db\\1.t", "c:\\P\\t\\db\\1.t"].map((file) =>
    nameForRules(file, "C:\\p", win32),
  );
  is(names, Array(3).fill("t/db/1.t"));
});

doneTesting();
