// @ts-check
// Compares two collections whose items come in opposite orders, or, as the floor, in the same order in arrays.
import { cmpBag, cmpDeeply, doneTesting, ignore, is } from "proofmark";

const [size, work, order] = [Number(process.argv[2]), process.argv[3], process.argv[4]];
/** @type {(make: (id: number) => object) => object[]} */
const list = (make) => Array.from({ length: size }, (_, id) => make(id));

if (work === "bag") {
  const [got, items] = [list((id) => ({ id, at: new Date(id) })), list((id) => ({ id, at: ignore() }))];
  if (order === "in-order") cmpDeeply(got, items);
  else cmpBag(got, items.reverse());
} else {
  const deep = () => list((id) => ({ a: { b: { c: { d: { id } } } } }));
  if (order === "in-order") is(deep(), deep());
  else is(new Set(deep()), new Set(deep().reverse()));
}
doneTesting(1);
