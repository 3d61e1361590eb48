// The main entry point leaves its larger tools in files of their own, which load on first use. The build wires
// them up with this module: see scripts/build-parts.js.
import { ownRequire } from "./own-files.js";

type Exports = Record<string, unknown>;
type Tool = (...args: unknown[]) => unknown;

/** The exports of a source file, by its name. */
type Link = (part: string, file: string) => Exports;
type Files = Record<string, () => Exports>;

/** Joins the parts to the files of the main bundle, so that each source file runs once. */
export function linker(main: Files): Link {
  const loaded: Record<string, Files> = { main };
  const link: Link = (part, file) => {
    loaded[part] ??= (ownRequire()(`../cjs/part-${part}.cjs`) as (link: Link) => Files)(link);
    return (loaded[part][file] as () => Exports)();
  };
  return link;
}

/** Stands in for a function that `load` gives. It adds no frame to the stack, from which tools read their caller. */
export function deferred(name: string, load: () => Tool): Tool {
  let trap: ProxyHandler<Tool>["apply"];
  const stub = Object.defineProperties(() => undefined, {
    name: { value: name },
    length: { get: () => load().length },
  });
  return new Proxy(stub, {
    // The trap is made of built-in functions alone. `call` drops its first argument, which is the stub.
    get apply() {
      return (trap ??= Function.prototype.call.bind(Reflect.apply.bind(undefined, load())));
    },
  });
}
