/** A match that reports on itself: for each of several values, which row it chose and what that row bound. */
import { variable } from "../calls.ts";
import { app, bare, binder, type Code, commas, hs, items, joined, open, optional, typed, use } from "../code.ts";
import { type Form, form } from "../form.ts";
import { printed } from "../observe.ts";
import type { Scope } from "../scope.ts";
import { BOOL, functionOf, STRING } from "../standard-types.ts";
import { instancesFor, isIn, signature, type Type } from "../types.ts";
import { bottom } from "./laziness.ts";

/** The patterns of the first column have this form. */
export function patternTable(leader: Form): Form {
  return form("IO ()", 0.25, ["Clause match warn", ...leader.topics].join(" "), (scope) => {
    const { dice, draft } = scope;
    const types = [scope.inner({ size: 1 }).typeFor(leader, "Show"), ...dice.several(0, 1, () => scope.type("Show"))];
    const name = draft.uniqueName("row", "local");
    const row = (number: number): Code => {
      const inner = scope.inner({ size: 0, isShared: false });
      const patterns = types.map((type, column) => {
        const led = column === 0 && dice.chance(0.8) ? leader.make(inner, type) : undefined;
        return led ? typed(type, led, "pattern") : inner.pattern(type);
      });
      const guard = dice.chance(0.2) ? optional(hs` | ${inner.term(BOOL)}`) : "";
      return optional(hs`${use(name)} ${joined(" ", patterns)}${guard} = ${report(number, scope, inner)}`);
    };
    const equations = items(
      signature(use(name), functionOf(types, STRING)),
      ...dice.several(2, 4, row),
      hs`${binder(name)} ${types.map(() => "_").join(" ")} = "none"`,
    );
    const calls = dice.several(3, 6, () => {
      const args = types.map((type) => argument(scope, type));
      return optional(bare(typed(STRING, app`${use(name)} ${joined(" ", args)}`)));
    });
    const each = draft.uniqueName("s", "local");
    const show = hs`\\${binder(each)} -> ${bare(printed(variable(each, STRING)))}`;
    return open`let ${scope.block([equations])} in mapM_ (${show}) ([${commas(calls)}] :: [String])`;
  });
}

function argument(scope: Scope, type: Type): Code {
  return scope.dice.chance(0.18)
    ? bottom(scope, type)
    : scope.inner({ size: scope.dice.pick([0, 0, 0, 1]) }).term(type);
}

function report(number: number, outer: Scope, inner: Scope): Code {
  const bound = inner.locals.filter((local) => !outer.locals.includes(local) && isIn(local.type, "Show"));
  const shown = bound.map(({ name, type }) => optional(hs`show ${use(name)}${instancesFor(type, "Show")}`));
  return hs`unwords [${commas([`"${number}"`, ...shown])}]`;
}
