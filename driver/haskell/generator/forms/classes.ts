/** A new class with superclasses and defaults, its instances, and calls that need them. */
import { callTo } from "../calls.ts";
import {
  bare,
  binder,
  type Code,
  extension,
  givenName,
  hs,
  items,
  joined,
  MAY_FAIL,
  type Name,
  onDemand,
  optional,
  use,
  want,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import { equations, inlinePragma } from "../functions.ts";
import type { Scope, Value } from "../scope.ts";
import { functionOf, parametersOf, RATIONAL, resultAfter } from "../standard-types.ts";
import {
  type Class,
  instancesFor,
  isGround,
  isIn,
  scopedVariable,
  signature,
  substitute,
  type Type,
  type TypeHead,
  typeOf,
  writeType,
} from "../types.ts";
import { forall } from "./polymorphism.ts";

interface Method {
  readonly name: Name;
  readonly type: Type;
  readonly arity: number;
  readonly hasDefault: boolean;
}

interface OwnClass {
  readonly name: Name;
  readonly variable: TypeHead;
  readonly superclasses: readonly Class[];
  readonly methods: readonly Method[];
}

function newVariable(scope: Scope, superclasses: readonly Class[]): { name: Name; type: Type } {
  const name = { spelling: `t${scope.draft.nextNumber()}`, origin: "local" } as const;
  return { name, type: typeOf(scopedVariable(name, [...superclasses, "Forceable"])) };
}

function methodAt({ variable }: OwnClass, { name, type }: Method, instance: Type): Value {
  return { name, type: substitute(type, new Map([[variable, instance]])), variables: [], pins: "all" };
}

function withMethods(scope: Scope, values: readonly Value[]): Scope {
  const inner = scope.topLevel();
  for (const value of values) inner.add(value.name, value.type, value);
  return inner;
}

/** A method may call earlier ones at its own type, and any at a part of that type. So no call comes round again. */
function methodBody(scope: Scope, own: OwnClass, method: Method, self: Type): Code {
  const earlier = own.methods.slice(0, own.methods.indexOf(method)).map((each) => methodAt(own, each, self));
  const ofParts = self.args.flatMap((part) => own.methods.map((each) => methodAt(own, each, part)));
  const { type } = methodAt(own, method, self);
  const inner = withMethods(scope, [...earlier, ...ofParts]);
  return equations(inner, method.name, parametersOf(type).slice(0, method.arity), resultAfter(method.arity, type));
}

function declareClass(scope: Scope, superclasses: readonly Class[], result: Type): OwnClass {
  const { dice, draft } = scope;
  const { name: variableName, type: a } = newVariable(scope, superclasses);
  const results = [...dice.several(0, 2, () => dice.pick([a, result, scope.type()])), result];
  const methods = results.map((each) => {
    const parameters = [a, ...dice.several(0, 1, () => dice.pick([a, scope.type()]))];
    return {
      name: draft.uniqueName("method"),
      type: functionOf(parameters, each),
      arity: parameters.length,
      hasDefault: dice.chance(0.4),
    };
  });
  const own = { name: draft.uniqueName("C"), variable: a.head, superclasses, methods };
  const members = methods.map((method) =>
    onDemand(
      method.name,
      items(signature(binder(method.name), method.type), method.hasDefault ? methodBody(scope, own, method, a) : ""),
    ),
  );
  const context = joined(
    ", ",
    superclasses.map((each) => hs`${each} ${use(variableName)}`),
    ["(", ") => "],
  );
  const head = hs`class ${context}${binder(own.name)} ${binder(variableName)}${extension("ScopedTypeVariables")}`;
  draft.declare(own.name, hs`${head} where ${scope.block(members)}`);
  return own;
}

/** Gives a mark that brings the instance in. */
function declareInstance(scope: Scope, own: OwnClass, head: TypeHead): Code {
  const variables = (head.parameters ?? []).map(() => newVariable(scope, own.superclasses));
  const self = typeOf(head, ...variables.map(({ type }) => type));
  const members = own.methods.map((method) => {
    const fallback = method.hasDefault ? "" : MAY_FAIL;
    if (scope.dice.chance(method.hasDefault ? 0.5 : 0.03)) return fallback;
    const annotation = hs`${signature(use(method.name), methodAt(own, method, self).type)}${extension("InstanceSigs")}`;
    const body = items(scope.dice.chance(0.1) ? optional(annotation) : "", methodBody(scope, own, method, self));
    return onDemand(method.name, optional(body, fallback));
  });
  const context = joined(
    ", ",
    variables.map(({ name }) => hs`${use(own.name)} ${binder(name)}`),
    ["(", ") => "],
  );
  const needs = hs`${instancesFor(self, ...own.superclasses)}${head === RATIONAL.head ? extension("FlexibleInstances") : ""}`;
  const instance = givenName("instance");
  scope.draft.declare(
    instance,
    hs`instance ${context}${use(own.name)} ${writeType(self)} where ${scope.block(members)}${needs}`,
  );
  return want(instance);
}

function headsOf({ head, args }: Type): TypeHead[] {
  return [...new Set([head, ...args.flatMap(headsOf)])];
}

/** A function that knows only that its argument is in the class. */
function declareOverloaded(scope: Scope, own: OwnClass, method: Method, instance: Type, result: Type): Value {
  const { name: variableName, type: a } = newVariable(scope, own.superclasses);
  const name = scope.draft.uniqueName("viaClass");
  const inner = withMethods(
    scope,
    own.methods.map((each) => methodAt(own, each, a)),
  );
  const parameter = inner.bind(a);
  const context = forall(variableName, [hs`${use(own.name)} ${use(variableName)}`]);
  scope.draft.declare(
    name,
    items(
      hs`${use(name)} :: ${context}${bare(writeType(functionOf([a], result)))}`,
      hs`${binder(name)} ${parameter} = ${bare(callTo(inner, methodAt(own, method, a), result))}`,
      inlinePragma(scope, name),
    ),
  );
  return { name, type: functionOf([instance], result), variables: [], pins: "all" };
}

const TOPICS = `ClassBlock InstanceBlock types complete-instances insert-dictionaries desugar-instances desugar-classes
  check-methods select-methods specialise inline-dictionaries share-dictionaries`;

export const classes: readonly Form[] = [
  form("a", 2, TOPICS, (scope, type) => {
    if (!isGround(type)) return undefined;
    const top = scope.topLevel().inner({ size: Math.min(scope.size, 2) });
    const instance = top.type("Forceable");
    const superclasses = scope.dice
      .pick<Class[]>([[], ["Show"], ["Eq"], ["Eq", "Ord"]])
      .filter((each) => isIn(instance, each));
    const own = declareClass(top, superclasses, type);
    const needs = joined(
      "",
      headsOf(instance).map((head) => declareInstance(top, own, head)),
    );
    const values = own.methods.map((method) => ({
      ...methodAt(own, method, instance),
      needs: hs`${needs}${want(own.name)}`,
    }));
    const [last, direct] = [own.methods.at(-1), values.at(-1)];
    if (!last || !direct) return undefined;
    const called = scope.dice.chance(0.5) ? direct : { ...declareOverloaded(top, own, last, instance, type), needs };
    scope.draft.values.push(...values);
    return callTo(scope, called, type);
  }),
];
