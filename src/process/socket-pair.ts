import { realpathSync } from "node:fs";
import type { Socket } from "node:net";
import { join } from "node:path";
import { withTempFolder } from "./temp-folder.js";

/** A socket's path holds about 100 bytes, and our part of it takes up to 45. */
const LONGEST_PARENT = 55;

/** The two ends of one connection. */
interface SocketPair {
  reader: Socket;
  writer: Socket;
}

/** A local socket, to give a child as both stdout and stderr where there is no real pipe. */
export function openSocketPair(): Promise<SocketPair> {
  if (process.platform === "win32") return withTempFolder((folder) => connect(join("\\\\?\\pipe", folder)));
  const fits =
    Buffer.byteLength(realpathSync(process.getBuiltinModule("node:os").tmpdir())) <= LONGEST_PARENT;
  return withTempFolder((folder) => connect(join(folder, "pipe")), fits ? undefined : "/tmp");
}

async function connect(path: string): Promise<SocketPair> {
  const net = process.getBuiltinModule("node:net");
  const server = net.createServer();
  try {
    return await new Promise((resolve, reject) => {
      server.on("error", reject).listen({ path, exclusive: true }, () => {
        const writer = net.connect(path).on("error", reject);
        server.once("connection", (reader) => resolve({ reader, writer }));
      });
    });
  } finally {
    server.close();
  }
}
