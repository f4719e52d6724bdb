/** The rows of a match, with their guards and `where`. Every form that has rows gets them from here. */
import { bare, type Code, closed, commas, hs, joined, MAY_FAIL, optional, type Phrase, typed } from "./code.ts";
import type { Scope } from "./scope.ts";
import { BOOL } from "./standard-types.ts";
import { construct, constructorsOf, pinned, type Type } from "./types.ts";

export interface Row {
  readonly patterns: readonly Phrase[];
  /** From the first guard or arrow on. */
  readonly rest: Code;
}

export interface Match {
  readonly parameters: readonly Type[];
  readonly result: Type;
  readonly arrow: "=" | "->";
  readonly write: (row: Row) => Code;
}

/** The last row cannot be dropped. Either it catches everything, or it says that the match may fail. */
export function rows(scope: Scope, match: Match): Code[] {
  const { dice } = scope;
  const [first, ...others] = match.parameters;
  const row = (isTotal: boolean, makePatterns: (inner: Scope) => Phrase[]): Code => {
    const inner = scope.inner();
    const patterns = makePatterns(inner);
    return match.write({ patterns, rest: rightSide(inner, match.result, match.arrow, isTotal) });
  };
  const refutable = (): Code => row(false, (inner) => match.parameters.map((type) => inner.pattern(type)));

  const variants = first ? constructorsOf(first) : [];
  if (first && variants.length > 1 && variants.length < 5 && dice.chance(0.3))
    return dice.shuffled(variants).map((variant) =>
      row(true, (inner) => {
        const fields = variant.fields.map(({ type }) => inner.totalPattern(type));
        return [typed(first, construct(variant, fields), "pattern"), ...others.map((type) => inner.totalPattern(type))];
      }),
    );
  const earlier = dice.several(scope.size > 0 ? 1 : 0, 3, () => optional(refutable()));
  if (dice.chance(0.1)) return [...earlier, hs`${refutable()}${MAY_FAIL}`];
  return [...earlier, row(true, (inner) => match.parameters.map((type) => inner.totalPattern(type)))];
}

export function rightSide(scope: Scope, type: Type, arrow: "=" | "->", isTotal: boolean): Code {
  const inner = scope.smaller();
  const where = scope.size > 0 && scope.dice.chance(0.12) ? inner.bindings() : undefined;
  const body = scope.dice.chance(0.25)
    ? guardedAlternatives(inner, type, arrow, isTotal)
    : hs`${arrow} ${bare(inner.term(type))}`;
  return where ? hs`${body}${optional(hs` where ${where}`)}` : body;
}

export function guardedAlternatives(scope: Scope, type: Type, arrow: "=" | "->", isTotal: boolean): Code {
  const alternative = (): Code => {
    const inner = scope.inner();
    const { guards, after } = someGuards(inner);
    return hs`| ${commas(guards)} ${arrow} ${bare(after.term(type))}`;
  };
  const earlier = scope.dice.several(isTotal ? 1 : 0, 1, () => optional(alternative()));
  return joined(" ", [...earlier, isTotal ? hs`| otherwise ${arrow} ${bare(scope.term(type))}` : alternative()]);
}

function someGuards(scope: Scope): { guards: Code[]; after: Scope } {
  let after = scope;
  const guard = (): Code => {
    const before = after;
    after = before.inner();
    const type = before.type();
    if (scope.dice.chance(0.55)) return closed(before.term(BOOL));
    if (scope.dice.chance(0.25)) return hs`let ${after.bindings()}`;
    const scrutinee = closed(pinned(before.term(type)));
    return hs`${bare(after.pattern(type))} <- ${scrutinee}`;
  };
  const earlier = scope.dice.chance(0.3) ? [optional(guard())] : [];
  return { guards: [...earlier, guard()], after };
}
