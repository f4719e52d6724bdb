/** What Core means: call by need. It is here, below the stages, because every language runs the library as Core. */
import type { Lazy } from "../../../lib/runtime/kit/heap.ts";
import type { AnyNode, Node } from "../../kit/node.ts";
import type { Core } from "../../optimise/core.ts";
import { isForm } from "../core/values.ts";
import { isGlobal, unboxedTupleName } from "../names.ts";
import type { Scope } from "./scope.ts";
import { type Allocation, extend, type Semantics } from "./semantics.ts";
import { apply, describe, functionOf, isNumber, later, literalValue, requireValues } from "./values.ts";

type Bind = Omit<Node<Core, "Bind">, "rhs"> & { readonly rhs: AnyNode };

export const CALLS_FOREIGN_CODE = "the program calls foreign code";
const RESULT_OF_EFFECT = unboxedTupleName(1);

/** The forms that the match languages have too. */
export const lambdaCalculus: Semantics = extend<Core>(
  {},
  {
    immediates: {
      Var: ({ name }, scope) => scope.lookUp(name),
      Lit: (literal, { world }) => literalValue(literal, world),
      Lambda: (lambda, scope) => closure(lambda, scope),
    },
    expressions: {
      App: ({ fn, args }, scope) => apply(scope.suspend(fn), scope.suspendAll(args), scope.world),
      Let: ({ binding, body }, scope) => withBinding(binding, scope).suspend(body),
      LetRec: ({ bindings, body }, scope) => scope.bindRecursively(bindings).suspend(body),
      Case: ({ scrutinee, binder, alts, fallback }, outer) => {
        const value = outer.evaluate(scrutinee);
        const scope = outer.bind(binder, value);
        if (alts.length + (fallback ? 1 : 0) > 1) scope.world.work.effort++;
        for (const alt of alts) {
          const matched = scope.match(alt, value);
          if (matched) return matched.suspend(alt.body);
        }
        if (fallback) return scope.suspend(fallback);
        return scope.world.stuck(`a case has no alternative for ${describe(value)}`);
      },
      Join: ({ label, params, rhs, body }, scope) =>
        scope.label(label, (args) => scope.bindAll(params, args).suspend(rhs)).suspend(body),
      Jump: ({ label, args }, scope) => scope.jump(label, scope.suspendAll(args)),
    },
    patterns: {
      LitAlt: (literal, value, scope) => {
        if (!isNumber(value)) scope.world.stuck(`a case on a number met ${describe(value)}`);
        return value === literalValue(literal, scope.world) ? scope : undefined;
      },
    },
    definitions: {
      Define: ({ binding }, scope) => scope.allocate(binding),
      Bind: (binding, outer) => {
        const { name, rhs } = binding;
        const scope = isGlobal(name) ? outer.topOf(name) : outer;
        return [rhs.tag === "Lambda" ? { name, value: boundValue(binding, scope) } : allocate(name, rhs, scope)];
      },
      DataType: () => [],
      TypeSynonym: () => [],
      Export: () => [],
    },
  },
);

/** Data as it is at run time, and the runtime's primitives. */
export function withRunTime(earlier: Semantics): Semantics {
  return extend<Core>(earlier, {
    immediates: {
      Build: ({ name, args }, scope) => scope.world.constructors.build(name, scope.suspendAll(args)),
    },
    expressions: {
      Prim: ({ name, args, effect }, scope) => {
        const result = scope.world.primitive(name, scope.suspendAll(args));
        return effect ? scope.world.constructors.build(RESULT_OF_EFFECT, [result]) : result;
      },
      Foreign: (_, { world }) => world.giveUp(CALLS_FOREIGN_CODE),
    },
    patterns: {
      ConAlt: ({ name, fields }, value, scope) => {
        const found = scope.world.constructors.open(name, value);
        return found && scope.bindAll(fields, found);
      },
    },
  });
}

export const coreSemantics: Semantics = withRunTime(lambdaCalculus);

function closure({ params, unlifted = [], body }: Node<Core, "Lambda">, outer: Scope, onCall?: () => void): Lazy {
  return functionOf(params.length, (args) => {
    const scope = outer.bindAll(params, args);
    requireValues(unlifted, scope);
    onCall?.();
    return scope.suspend(body);
  });
}

export function withBinding(binding: Bind, scope: Scope): Scope {
  return scope.bind(binding.name, boundValue(binding, scope));
}

/** A function that has a name has its calls counted. Passes may copy those of dictionaries and wrappers freely. */
function boundValue(binding: Bind, scope: Scope): Lazy {
  const { name, role, inline, dictionaries, rhs } = binding;
  if (!isForm(rhs, "Lambda") || role || inline === "compulsory" || rhs.params.length === dictionaries)
    return scope.suspend(rhs);
  return closure(rhs, scope, scope.world.work.counter(binding, scope.site.definition, name, rhs.params.length));
}

/** For a value that may refer to itself. Until all the names of its group are in scope, none can be looked up. */
export function allocate(name: string, rhs: AnyNode, scope: Scope): Allocation {
  const hasFields = isForm(rhs, "Build") && rhs.args.length > 0;
  if (hasFields && scope.world.constructors.shapeOf(rhs.name).form === "record") {
    const record = {};
    return { name, value: record, fill: () => Object.assign(record, scope.suspend(rhs)) };
  }
  return { name, value: hasFields || rhs.tag === "Var" ? later(() => scope.suspend(rhs)) : scope.suspend(rhs) };
}
