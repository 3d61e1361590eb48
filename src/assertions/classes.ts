import { types } from "node:util";
import { defineAssertion } from "../core/define-assertion.js";
import type { Check } from "../text/check.js";
import { type Class, classNames, isInstance } from "../text/class.js";
import { isReference } from "../text/kind.js";
import { showInline } from "../text/show-bounded.js";
import { refuse } from "../text/usage.js";
import {
  checkClass,
  checkProblems,
  checkNoMore,
  isMember,
  type Member,
  type OneOrMany,
  toList,
  toMembers,
} from "./members.js";

/**
 * What {@link doesOk} asks for: a member's name, an array or a Set of names, a plain object that has the
 * members, or a class. A member may be any property.
 *
 * A class is played by its instances, and by anything that has all the methods and accessors of its
 * prototype, as a mixin's target does. If the class adds no member to its parent, only its instances play it.
 */
export type Role =
  Class | Member | readonly Member[] | ReadonlySet<Member> | Readonly<Record<Member, unknown>>;

/**
 * Passes if `thing` has every one of these methods. For a class, both its static methods and those of its
 * prototype count. Give several as an array: in `canOk(thing, "a", "b")`, `"b"` is the test's name.
 */
export const canOk = defineAssertion(
  (ctx, thing: unknown, methods: OneOrMany<Member>, name?: string, ...surplus: never[]): boolean => {
    checkNoMore("canOk", surplus);
    const { pass, diag } = checkCan(thing, methods);
    return ctx.ok(pass, name, diag);
  },
);

/**
 * Passes if `thing` is an instance, or a subclass, of every one of these classes. A string names a class.
 *
 * A primitive is an instance of nothing, and a class is not a subclass of itself. Built-in classes match
 * across realms.
 */
export const isaOk = defineAssertion(
  (ctx, thing: unknown, classes: OneOrMany<Class | string>, name?: string, ...surplus: never[]): boolean => {
    checkNoMore("isaOk", surplus);
    const { pass, diag } = checkIsa(thing, classes);
    return ctx.ok(pass, name, diag);
  },
);

/**
 * Passes if `thing` plays every one of these roles: it is an instance of the class, or has all the members.
 *
 * If `thing` is a class, both its static members and those of its prototype count.
 */
export const doesOk = defineAssertion(
  (ctx, thing: unknown, roles: OneOrMany<Role>, name?: string, ...surplus: never[]): boolean => {
    checkNoMore("doesOk", surplus);
    const { pass, diag } = checkDoes(thing, roles);
    return ctx.ok(pass, name, diag);
  },
);

/** The check behind {@link canOk}. */
export function checkCan(thing: unknown, methods: unknown): Check {
  const lacking = toMembers("The methods given to canOk", methods).filter(
    (method) => !holds(thing, (holder) => typeof Reflect.get(holder, method) === "function"),
  );
  return checkProblems(
    thing,
    lacking.map((method) => `has no method ${showInline(method)}`),
  );
}

/** The check behind {@link isaOk}. */
function checkIsa(thing: unknown, classes: unknown): Check {
  const problems = toList("The classes given to isaOk", classes).flatMap((Class) => {
    if (typeof Class !== "string") checkClass("A class given to isaOk", Class);
    if (isA(thing, Class as Class | string)) return [];
    const name = nameOf(Class as Class | string);
    const namesake = isReference(thing) && classNames(thing).includes(name);
    return [`is not an instance of ${name}${namesake ? ", but of another class with that name" : ""}`];
  });
  return checkProblems(thing, problems);
}

/** The check behind {@link doesOk}. */
function checkDoes(thing: unknown, roles: unknown): Check {
  const lacking = (members: Member[]): string[] =>
    members.filter((member) => !holds(thing, (holder) => member in holder)).map(showInline);
  const problems = toList("The roles given to doesOk", roles).flatMap((role) => {
    if (typeof role !== "function") return lacking(listedIn(role)).map((member) => `has no member ${member}`);
    checkClass("A role given to doesOk", role);
    if (isA(thing, role as Class)) return [];
    const members = declaredBy(role as Class);
    const isNot = `is not an instance of ${nameOf(role as Class)}`;
    return members.length === 0
      ? [isNot]
      : lacking(members).map((member) => `${isNot}, and lacks its ${member}`);
  });
  return checkProblems(thing, problems);
}

// A class answers for its instances too. A getter or a proxy that throws has said no.
function holds(thing: unknown, test: (holder: object) => boolean): boolean {
  if (thing === undefined || thing === null) return false;
  try {
    const { prototype } = (typeof thing === "function" ? thing : {}) as { prototype?: unknown };
    return test(Object(thing) as object) || (isReference(prototype) && test(prototype));
  } catch {
    return false;
  }
}

function isA(thing: unknown, Class: Class | string): boolean {
  const test = (holder: object): boolean =>
    typeof Class === "string" ? classNames(holder).includes(Class) : isInstance(holder, Class);
  return isReference(thing) && holds(thing, test);
}

function nameOf(Class: Class | string): string {
  return typeof Class === "string" ? Class : Class.name || "an anonymous class";
}

function listedIn(role: unknown): Member[] {
  if (isMixin(role)) return Reflect.ownKeys(role);
  if (!isMember(role) && !Array.isArray(role) && !types.isSet(role)) {
    refuse("A role given to doesOk", "a class, or the names of members", role);
  }
  return toMembers("The members of a role", types.isSet(role) ? [...role] : role);
}

// A plain object of any realm, with members to lend.
function isMixin(role: unknown): role is object {
  return (
    isReference(role) &&
    classNames(role).every((name) => name === "Object") &&
    Reflect.ownKeys(role).length > 0
  );
}

// None if the class adds nothing to its parent, or a RangeError would play the role of a TypeError.
function declaredBy(Class: Class): Member[] {
  const own = membersOf(Class.prototype as object);
  const inherited = membersOf(Object.getPrototypeOf(Class.prototype) as object | null);
  return own.length > inherited.length ? own : [];
}

// What every object has, such as toString, shows nothing about a role.
function membersOf(prototype: object | null): Member[] {
  if (!prototype) return [];
  const own = Reflect.ownKeys(prototype).filter((key) => !(key in Object.prototype));
  return [...new Set([...own, ...membersOf(Object.getPrototypeOf(prototype) as object | null)])];
}
