import {
  app,
  applied,
  bare,
  binder,
  type Code,
  extension,
  hs,
  items,
  joined,
  type Name,
  onDemand,
  open,
  optional,
  type Phrase,
  use,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import { inlinePragma } from "../functions.ts";
import { ACTION, BOOL, functionOf, INT, listOf } from "../standard-types.ts";
import { instancesFor, isGround, pinned, type Type, writeType } from "../types.ts";
import { lazy } from "./data-types.ts";
import { quantified } from "./polymorphism.ts";

interface Branch {
  readonly name: Name;
  readonly fields: readonly Type[];
  readonly index: Type;
}

/**
 * An evaluator whose branches have different types. Once Core has forgotten the types, one case gives a number here
 * and an action there, and inlining leaves dead branches that make no sense.
 */
const evaluator = form(
  "a",
  2,
  "describe-constructors infer-types raise-arity known-case fold-constants optimise",
  (scope, type) => {
    if (!isGround(type)) return undefined;
    const { dice, draft } = scope;
    const top = scope.topLevel().inner({ size: Math.min(scope.size, 2) });
    const [family, evaluate, choice] = [draft.uniqueName("G"), draft.uniqueName("eval"), draft.uniqueName("Pick")];
    const branch = (index: Type): Branch => ({
      name: draft.uniqueName("K"),
      fields: dice.several(0, 2, () => top.type("Forceable")),
      index,
    });
    const wanted = branch(type);
    const others = dice
      .shuffled([ACTION, ACTION, INT, functionOf([INT], INT), listOf(INT), top.type()])
      .slice(0, dice.between(1, 3))
      .map(branch);
    const branches = dice.shuffled([wanted, ...others]);

    const variants = branches.map(({ name, fields, index }) =>
      onDemand(
        name,
        hs`${binder(name)} :: ${joined(" -> ", [...fields.map(writeType), hs`${use(family)} ${writeType(index)}`])}`,
      ),
    );
    const self = hs`${use(family)} a`;
    const choiceVariant = onDemand(choice, hs`${binder(choice)} :: Bool -> ${self} -> ${self} -> ${self}`);
    draft.declare(
      family,
      hs`data ${binder(family)} a where ${scope.block([...variants, choiceVariant])}${extension("GADTs")}`,
    );

    const equation = ({ name, fields, index }: Branch): Code => {
      const inner = top.inner();
      const pattern = applied(
        use(name),
        fields.map((field) => inner.totalPattern(field)),
      );
      return hs`${binder(evaluate)} ${pattern} = ${bare(inner.term(index))}`;
    };
    draft.declare(
      evaluate,
      items(
        hs`${use(evaluate)} :: ${self} -> a`,
        ...branches.map((each) => (each === wanted ? equation(each) : optional(equation(each)))),
        onDemand(
          choice,
          hs`${use(evaluate)} (${use(choice)} c a b) = if c then ${use(evaluate)} a else ${use(evaluate)} b`,
        ),
        inlinePragma(scope, evaluate),
      ),
    );

    const build = (): Phrase =>
      applied(
        use(wanted.name),
        wanted.fields.map((field) => scope.term(field)),
      );
    const argument = dice.chance(0.7) ? build() : app`${use(choice)} ${scope.term(BOOL)} ${build()} ${build()}`;
    return app`${use(evaluate)} ${argument}`;
  },
);

/** A value of a hidden type, packed with its dictionaries and a function on it. */
const existential = form(
  "a",
  1.5,
  "check-existentials describe-constructors infer-types insert-dictionaries lay-out-fields",
  (scope, type) => {
    const { dice, draft } = scope;
    const [hidden, result] = [scope.type("Forceable"), scope.topLevel().type()];
    const variable = quantified(scope, hidden);
    const a = variable.type;
    const [family, name] = [draft.uniqueName("E"), draft.uniqueName("Hide")];
    const context = joined(
      ", ",
      variable.written.map((each) => `${each} a`),
      ["(", ") => "],
    );
    const fields = [`${dice.pick(["", "!"])}a`, hs`${lazy(scope)}(a -> ${bare(writeType(result))})`];
    const declaration = dice.chance(0.5)
      ? hs`= forall a. ${context}${binder(name)} ${joined(" ", fields)}${extension("ExistentialQuantification")}`
      : hs`where { ${binder(name)} :: ${context}${joined(" -> ", [...fields, use(family)])} }${extension("GADTs")}`;
    draft.declare(name, hs`data ${binder(family)} ${declaration}`);

    const packed = app`${use(name)} ${pinned(scope.term(hidden))} ${scope.term(functionOf([hidden], result))}`;
    const inner = scope.inner();
    const pattern = hs`${use(name)} (${inner.bind(a)} :: ${binder(variable.name)}) ${inner.bind(functionOf([a], result))}`;
    const row = hs`${pattern} -> ${bare(inner.inner({ size: scope.size + 1 }).term(type))}`;
    const needs = hs`${instancesFor(hidden, ...variable.classes)}${extension("ScopedTypeVariables")}`;
    return open`case ${dice.pick(["", "id $ ", "last $ replicate 2 $ "])}${bare(packed)} of ${scope.block([row])}${needs}`;
  },
);

export const gadts: readonly Form[] = [evaluator, existential];
