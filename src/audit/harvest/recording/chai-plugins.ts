import { isThenable } from "../../../core/attempt.js";
import { known } from "../../../libraries/known.js";
import { isAssertionError } from "../../../outcome/thrown.js";
import { isReference } from "../../../text/kind.js";
import { showExpect } from "../../values/show-call.js";
import {
  type Body,
  type Chai,
  type Chain,
  formsByBody,
  formsByName,
  installMember,
  type Member,
  membersOf,
} from "./chai-members.js";
import type { Recorder, Source, Target } from "./recorder.js";

/** Which words of a chain are no plugin's. */
interface Exceptions {
  /** Those that are there at the start, and count as the library's. By default, only chai's own do. */
  isBuiltIn?: (name: string) => boolean;
  /** Those that another source records. */
  isMatcher?: (name: string) => boolean;
}

/** The assertions that plugins have added to chai, and those that they add or overwrite from now on. */
export function chaiPlugins(recorder: Recorder, chai: Chai, exceptions: Exceptions = {}): Source {
  const { isBuiltIn = (name: string) => known("ownWords").includes(name), isMatcher } = exceptions;
  const builtIn = new Map(
    membersOf(chai).flatMap((member) => (isBuiltIn(member.name) ? [[member.name, member]] : [])),
  );
  const originals = new Map<Body, Member>();
  const plumbing = known("plumbingFlags");

  function targetOf(member: Member, chain?: Chain): Target {
    const { name } = member;
    const set = Object.entries(chain?.__flags ?? {}).filter(
      ([flag, value]) => value && !isReference(value) && !plumbing.includes(flag),
    );
    const words = set.map(([flag, value]) => (value === true ? flag : `${flag}=${String(value)}`)).sort();
    const flags = Object.fromEntries(set);
    const overwritten = builtIn.get(name);
    const label = [...words, name].join(".");
    return {
      name,
      label,
      show: [".to", ".not.to"].map((to) => showExpect(`${to}.${label}`, member.kind === "property")),
      forms: formsByName(chai, member, flags),
      overwritten: overwritten && formsByBody(chai, overwritten, flags),
    };
  }

  function recording(member: Member): Body {
    recorder.add(targetOf(member));
    return new Proxy(member.body, {
      apply: function recordedCall(body, chain: Chain, args: unknown[]): unknown {
        const flags = chain?.__flags;
        if (!flags) return Reflect.apply(body, chain, args);
        const isNegated = flags.negate === true;
        const target = targetOf(member, chain);
        const end = recorder.begin(target, [flags.object, ...args], isNegated);
        try {
          const call = (): unknown => Reflect.apply(body, chain, args);
          const result = member.kind === "method" ? withStackFrom(recordedCall, chain, call) : call();
          // A property that sets a flag, as `deep` does, is a modifier and no assertion.
          if (member.kind === "property" && targetOf(member, chain).label !== target.label)
            recorder.markModifier(target);
          else end(isThenable(result) ? undefined : !isNegated);
          return result;
        } catch (error) {
          if (isAssertionError(error)) end(isNegated);
          throw error;
        }
      },
    });
  }

  return {
    tap() {
      for (const member of membersOf(chai)) {
        const { name, body } = member;
        if (originals.has(body) || builtIn.get(name)?.body === body || isMatcher?.(name)) continue;
        const tapped = recording(member);
        originals.set(tapped, member);
        installMember(chai, { ...member, body: tapped });
      }
    },
    untap() {
      for (const member of membersOf(chai).flatMap(({ body }) => originals.get(body) ?? []))
        installMember(chai, member);
      originals.clear();
    },
  };
}

// chai starts a failure's stack below the method that was called. That would be our frame, and not the test's.
function withStackFrom(start: object, { __flags: flags }: Chain, call: () => unknown): unknown {
  if (flags.lockSsfi) return call();
  Object.assign(flags, { ssfi: start, lockSsfi: true });
  try {
    const result = call();
    const passedOn = (result as Partial<Chain> | null | undefined)?.__flags;
    if (passedOn) passedOn.lockSsfi = false;
    return result;
  } finally {
    flags.lockSsfi = false;
  }
}
