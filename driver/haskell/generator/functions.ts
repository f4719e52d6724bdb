/** Declaring a function, where it is used or at the top level. */
import { rows } from "./clauses.ts";
import {
  applied,
  asOperator,
  asPrefix,
  bare,
  binder,
  type Code,
  hs,
  items,
  type Name,
  open,
  optional,
  type Phrase,
  use,
} from "./code.ts";
import type { Scope } from "./scope.ts";
import { isGround, type Type } from "./types.ts";

/** The equations of a function, without a signature. */
export function equations(scope: Scope, name: Name, parameters: readonly Type[], result: Type): Code {
  const isInfix = parameters.length === 2 && scope.dice.chance(0.3);
  return items(
    ...rows(scope.repeated(), {
      parameters,
      result,
      arrow: "=",
      write: ({ patterns, rest }) => {
        const [left, right] = patterns;
        if (isInfix && left && right) return hs`${left} ${asOperator(name, binder(name))} ${right} ${rest}`;
        return hs`${bare(applied(asPrefix(name, binder(name)), patterns))} ${rest}`;
      },
    }),
  );
}

export function inlinePragma({ dice }: Scope, name: Name): Code {
  return dice.chance(0.3)
    ? optional(hs`{-# ${dice.pick(["INLINE", "NOINLINE"])} ${asPrefix(name, use(name))} #-}`)
    : "";
}

export interface Home {
  /** The scope of the declarations. */
  readonly home: Scope;
  readonly isTopLevel: boolean;
  readonly name: (stem: string) => Name;
  /** Puts the declarations, of which `name` is the one that is called, where `body` can see them. */
  readonly around: (name: Name, declarations: Code, body: Phrase) => Phrase;
}

/** Chooses between a `let` and the top level, for declarations that mention this type. */
export function someHome(scope: Scope, type: Type): Home {
  const isTopLevel = isGround(type) && scope.dice.chance(0.5);
  return {
    home: isTopLevel ? scope.topLevel() : scope.repeated(),
    isTopLevel,
    name: (stem) => scope.draft.uniqueName(stem, isTopLevel ? "top-level" : "local"),
    around: (name, declarations, body) => {
      if (!isTopLevel) return open`let ${scope.block([declarations])} in ${bare(body)}`;
      scope.draft.declare(name, declarations);
      return body;
    },
  };
}
