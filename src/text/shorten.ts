import { plural } from "./show.js";

/** The first items as `print` writes them, and how many more there are. `noun` may be empty. */
export function firstFew<Item>(
  items: readonly Item[],
  noun: string,
  print: (item: Item) => string,
  most = 10,
): string[] {
  const listed = items.slice(0, most).map(print);
  const rest = items.length - most;
  return rest > 0 ? [...listed, `... and ${noun ? plural(rest, `more ${noun}`) : `${rest} more`}`] : listed;
}

/** The first items with commas between them, and "..." for any others. */
export function someOf(items: readonly (string | number)[], most: number): string {
  return items.slice(0, most).join(", ") + (items.length > most ? ", ..." : "");
}
