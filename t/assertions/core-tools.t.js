import { EventEmitter } from "node:events";
import { createRequire } from "node:module";
import * as path from "node:path";
import { runInNewContext } from "node:vm";
import {
  canOk,
  doesOk,
  doneTesting,
  importedOk,
  isaOk,
  notImportedOk,
  refIs,
  refIsNot,
  refOk,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { throwing } from "../support/throwing.js";
import { fails, pair, passes, range } from "./verdicts.js";

class Animal {
  static create() {}
  eat() {}
}
class Dog extends Animal {
  legs = 4;
  bark() {}
}
const dog = new Dog();
const DOG = "Dog { legs: 4 }";
const faults = (thing, ...lines) => [`    ${thing}`, ...lines].join("\n        ");
const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();

passes(() => canOk(dog, "bark"));
passes(() => canOk(Dog, ["create", "eat", "bark"]));
passes(() => canOk("text", ["trim", Symbol.iterator]));
fails(
  () => canOk(dog, ["legs", "eat", "create"]),
  faults(DOG, "has no method 'legs'", "has no method 'create'"),
);
fails(() => canOk(null, "toString"), faults("null", "has no method 'toString'"));
fails(() => canOk(undefined, "toString"), faults("undefined", "has no method 'toString'"));
fails(() => canOk({ prototype: dog }, "bark"), /has no method 'bark'$/);
fails(
  () => canOk(Object.defineProperty({}, "a", { get: throwing(1) }), "a"),
  faults("{}", "has no method 'a'"),
);
fails(() => canOk({}, range(23, String)), /has no method '19'\n {8}\.\.\. and 3 more$/);
refuses(() => canOk(dog, []), "The methods given to canOk must be a list of at least one, but got [].");
refuses(
  () => canOk(dog, new Array(1)),
  "The methods given to canOk must be strings or symbols, but got undefined.",
);

passes(() => isaOk(dog, [Dog, Animal, Object, "Animal"]));
passes(() => isaOk(Dog, Animal));
passes(() => isaOk(runInNewContext("[]"), Array));
fails(
  () => isaOk(dog, [Dog, Map, "Cat"]),
  faults(DOG, "is not an instance of Map", "is not an instance of Cat"),
);
fails(() => isaOk(Animal, Animal), faults("[class Animal]", "is not an instance of Animal"));
fails(() => isaOk("a", String), faults("'a'", "is not an instance of String"));
fails(() => isaOk(dog, class {}), faults(DOG, "is not an instance of an anonymous class"));
fails(
  () => isaOk(dog, class Dog {}),
  faults(DOG, "is not an instance of Dog, but of another class with that name"),
);
refuses(() => isaOk(dog, []), "The classes given to isaOk must be a list of at least one, but got [].");
refuses(() => isaOk(dog, undefined), "A class given to isaOk must be a class, but got undefined.");
refuses(() => isaOk(dog, () => {}), /^A class given to isaOk must be a class/);

passes(() => doesOk(dog, Animal));
passes(() => doesOk({ eat() {}, bark() {} }, Dog));
passes(() => doesOk(dog, ["legs", "bark"]));
passes(() => doesOk(dog, [Dog, ["legs"], new Set(["eat"])]));
fails(
  () => doesOk({ bark: 1 }, Dog),
  faults("{ bark: 1 }", "is not an instance of Dog, and lacks its 'eat'"),
);
fails(() => doesOk(dog, new Set(["legs", "wings"])), faults(DOG, "has no member 'wings'"));
fails(() => doesOk(dog, class Marker {}), faults(DOG, "is not an instance of Marker"));
fails(() => doesOk(new RangeError(), TypeError), /is not an instance of TypeError$/);
refuses(() => doesOk(dog, []), "The roles given to doesOk must be a list of at least one, but got [].");
for (const role of [[], new Set()])
  refuses(() => doesOk(dog, [role]), "The members of a role must be a list of at least one, but got [].");
refuses(
  () => doesOk(dog, {}),
  "A role given to doesOk must be a class, or the names of members, but got {}.",
);
refuses(() => doesOk(dog, () => {}), /^A role given to doesOk must be a class, but got/);

const NO_REFERENCE = "is not an object or a function";
for (const [thing, kind] of [
  [dog],
  [dog, "Object"],
  [{}, "HASH"],
  [[], "array"],
  [async () => {}, "Function"],
  [Dog, "CODE"],
  [new Map(), "Map"],
])
  passes(() => refOk(thing, kind));
fails(() => refOk(null), faults("null", NO_REFERENCE));
fails(() => refOk("a", "String"), faults("'a'", NO_REFERENCE));
fails(() => refOk([], "Object"), faults("[]", "is of the kind Array, not Object"));
fails(() => refOk(revoked, "Object"), /is of the kind \(unreadable\), not Object$/);
refuses(
  () => refOk([], Array),
  'The kind given to refOk must be a name such as "Array", but got [Function: Array].',
);
refuses(() => refOk([], ""), /^The kind given to refOk/);

passes(() => refIs(dog, dog));
passes(() => refIsNot([], []));
fails(() => refIs([], []), pair("[]", "[]"), "    They are two references, not one.");
fails(() => refIsNot(dog, dog), pair(DOG, "any other reference"));
fails(() => refIs(undefined, undefined), faults("undefined", NO_REFERENCE));
fails(() => refIsNot(dog, 1), faults("1", NO_REFERENCE));

passes(() => importedOk(path, ["join", "default"]));
passes(() => importedOk(createRequire(import.meta.url)("node:events"), "once"));
passes(() => importedOk(new EventEmitter(), "on"));
passes(() => importedOk({ toString: undefined }, "toString"));
passes(() => notImportedOk(path, ["nope", "toString"]));
passes(() => notImportedOk(Dog, "call"));
fails(
  () => importedOk({ a: 1 }, ["a", "b", "valueOf"]),
  faults("{ a: 1 }", "does not export 'b'", "does not export 'valueOf'"),
);
fails(() => notImportedOk({ a: 1 }, ["a", "b"]), faults("{ a: 1 }", "exports 'a'"));
for (const tool of [importedOk, notImportedOk]) {
  refuses(() => tool(path, []), "The names to look for must be a list of at least one, but got [].");
  for (const namespace of [undefined, "node:path", import("node:path")])
    refuses(
      () => tool(namespace, "a"),
      /^The namespace must be an object, such as what `await import\(\)` gives, but got/,
    );
}

for (const [name, tool] of Object.entries({ canOk, isaOk, doesOk, importedOk, notImportedOk }))
  refuses(
    () => tool(dog, "a", "b", "c"),
    `${name} takes three arguments at most. Put what it is to check in one array.`,
  );

const walker = { legs: 4, walk() {} };
passes(() => doesOk({ ...walker, name: "Rex" }, walker));
fails(() => doesOk({ legs: 2 }, [walker]), "    { legs: 2 }", "        has no member 'walk'");
refuses(() => doesOk(walker, new Error("x")), /^A role given to doesOk must be a class, or the names/);

doneTesting();
