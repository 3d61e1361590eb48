// A mutant may signal any process and remove any folder. In here it sees only its own processes, and can write
// only to folders that nobody else needs.
import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { KEPT, ROOT } from "./settings.js";

/** The one folder whose contents outlast a run in the jail: logs and caches. */
export const SCRATCH = join(KEPT, "scratch");

const NAMESPACES = ["--map-root-user", "--pid", "--mount-proc", "--kill-child"];
// The folders are opened first, because the new /tmp may hide them. Without its capabilities, root is a plain user.
const SCRIPT = `set -e
exec 3<"$1" 4<"$2" 5<"$3" 6<"$3/jest"
mount --no-canonicalize --all --fstab "$4"
${readOnly()}
exec 3<&- 4<&- 5<&- 6<&-
cd "$5"; ulimit -c 0; ulimit -t "$6"; shift 6
setpriv --bounding-set=-all --inh-caps=-all "$@"`;

let fstab;

/** Starts Node in the jail. Each process may use `cpuMs`. Killing the child ends everything in there. */
export function spawnJailed(args, env, cpuMs, stdin = "ignore") {
  fstab ??= writeFstab();
  const paths = [ROOT, dirname(process.execPath), SCRATCH, fstab, process.cwd()];
  const command = ["sh", "-c", SCRIPT, "sh", ...paths];
  return spawn("unshare", [...NAMESPACES, ...command, Math.ceil(cpuMs / 1000), process.execPath, ...args], {
    env: { PATH: process.env.PATH, HOME: "/tmp", ...env },
    stdio: [stdin, "pipe", "pipe"],
  });
}

/** The commands that lock each writable file system. `printf` undoes the escapes of /proc/mounts. */
function readOnly() {
  return readFileSync("/proc/mounts", "utf8")
    .split("\n")
    .map((line) => line.split(" "))
    .filter(([, path, , flags]) => flags?.startsWith("rw") && !/^\/(proc|sys|dev|run|tmp)(\/|$)/.test(path))
    .map(([, path]) => `mount -o remount,bind,ro "$(printf '${path}')"`.replace(`"$(printf '/')"`, "/"))
    .join("\n");
}

function writeFstab() {
  const blank = [resolve(".tmp"), join(ROOT, "node_modules/.vite-temp")];
  for (const folder of [...blank, join(SCRATCH, "jest")]) mkdirSync(folder, { recursive: true });
  const escape = (path) => path.replaceAll(" ", "\\040");
  const empty = (path) => `jail ${escape(path)} tmpfs size=1g\n`;
  const bind = (fd, path, mode) => `/proc/self/fd/${fd} ${escape(path)} none bind,${mode},X-mount.mkdir\n`;
  const file = resolve(`fstab-${process.pid}`);
  const mounts = [
    empty("/tmp"),
    bind(3, ROOT, "ro"),
    bind(4, dirname(process.execPath), "ro"),
    bind(5, SCRATCH, "rw"),
    bind(6, "/tmp/jest_0", "rw"),
    ...blank.map(empty),
  ];
  writeFileSync(file, mounts.join(""));
  return file;
}
