/** Building types and taking them apart. */
import { unliftedTypes } from "./known-names.ts";
import { ARROW, tupleShape } from "./names.ts";
import type { Type } from "./type-syntax.ts";

export function typeVar(name: string): Type {
  return { tag: "TypeVar", name };
}

export function typeCon(name: string, ...args: readonly Type[]): Type {
  return applyType({ tag: "TypeCon", name }, args);
}

export function applyType(head: Type, args: readonly Type[]): Type {
  return args.reduce((fn, arg) => ({ tag: "TypeApp", fn, arg }), head);
}

export function functionType(parameters: readonly Type[], result: Type): Type {
  return parameters.reduceRight((rest, parameter) => typeCon(ARROW, parameter, rest), result);
}

export function forall(variables: readonly string[], context: readonly Type[], body: Type): Type {
  if (variables.length === 0 && context.length === 0) return body;
  return { tag: "Forall", variables: variables.map((name) => ({ tag: "TypeBinder", name })), context, body };
}

/** `T a b` as its head and arguments. `name` is the head's, if that is a type constructor. */
export function splitTypeApp(type: Type): { head: Type; name: string | undefined; args: Type[] } {
  const args: Type[] = [];
  let head = type;
  while (head.tag === "TypeApp" || head.tag === "Kinded") {
    if (head.tag === "TypeApp") args.unshift(head.arg);
    head = head.tag === "TypeApp" ? head.fn : head.type;
  }
  return { head, name: head.tag === "TypeCon" ? head.name : undefined, args };
}

export function splitFunctionType(type: Type): { parameters: Type[]; result: Type } {
  const parameters: Type[] = [];
  for (let result = type; ; ) {
    const { name, args } = splitTypeApp(result);
    const [parameter, rest] = args;
    if (name !== ARROW || !parameter || !rest) return { parameters, result };
    parameters.push(parameter);
    result = rest;
  }
}

/** In order of first occurrence. */
export function freeTypeVariables(type: Type): string[] {
  switch (type.tag) {
    case "TypeVar":
      return [type.name];
    case "TypeApp":
      return [...new Set([...freeTypeVariables(type.fn), ...freeTypeVariables(type.arg)])];
    case "Kinded":
      return freeTypeVariables(type.type);
    case "Forall": {
      const inside = new Set([...type.context, type.body].flatMap(freeTypeVariables));
      return [...inside].filter((name) => !type.variables.some((binder) => binder.name === name));
    }
    default:
      return [];
  }
}

export function substituteType(type: Type, replacements: ReadonlyMap<string, Type>): Type {
  switch (type.tag) {
    case "TypeVar":
      return replacements.get(type.name) ?? type;
    case "TypeApp":
      return { ...type, fn: substituteType(type.fn, replacements), arg: substituteType(type.arg, replacements) };
    case "Kinded":
      return { ...type, type: substituteType(type.type, replacements) };
    case "Forall": {
      const taken = new Set([...[...replacements.values()].flatMap(freeTypeVariables), ...freeTypeVariables(type)]);
      const inner = new Map(replacements);
      const variables = type.variables.map((binder) => {
        let name = binder.name;
        while (taken.has(name)) name += "'";
        taken.add(name);
        inner.set(binder.name, typeVar(name));
        return { ...binder, name };
      });
      const context = type.context.map((constraint) => substituteType(constraint, inner));
      return { ...type, variables, context, body: substituteType(type.body, inner) };
    }
    default:
      return type;
  }
}

/** Whether the values of a type constructor are never thunks: `Int#` and its kin, and unboxed tuples. */
export function isUnliftedTypeName(name: string | undefined): boolean {
  return name !== undefined && (unliftedTypes.has(name) || tupleShape(name)?.unboxed === true);
}
