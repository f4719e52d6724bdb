/** What Closed means, and Looped and Bounced after it. A procedure sees its inputs and the top level, and no more. */
import { Closure, force, type Lazy } from "../../../lib/runtime/kit/heap.ts";
import type { Node } from "../../kit/node.ts";
import { allocate, coreSemantics } from "../../shared/semantics/core.ts";
import type { Scope } from "../../shared/semantics/scope.ts";
import { extend, type Semantics } from "../../shared/semantics/semantics.ts";
import { apply, describe, functionOf, requireValues } from "../../shared/semantics/values.ts";
import type { Bounced } from "../bounced.ts";
import type { Closed } from "../closed.ts";
import type { Looped } from "../looped.ts";
import { ownerOf, repeatedBy } from "../support/procedures.ts";

const START = "the start of its procedure";

export const closedSemantics: Semantics = extend<Closed>(coreSemantics, {
  expressions: {
    Allocate: ({ objects, body }, scope) => scope.bindRecursively(objects).suspend(body),
    Apply: ({ fn, args }, scope) => apply(scope.suspend(fn), scope.suspendAll(args), scope.world),
    Call: ({ fn, code, args }, scope) => {
      const callee = force(scope.lookUp(fn));
      const isAsKnown =
        callee instanceof Closure && callee.arity === args.length && (codes.get(callee) ?? code) === code;
      if (!isAsKnown) scope.world.stuck(`a call of the procedure ${code} met ${describe(callee)} that is not it`);
      return apply(callee, scope.suspendAll(args), scope.world);
    },
  },
  definitions: {
    Static: ({ object }, scope) => scope.allocate(object),
    Procedure: (procedure, scope) => [{ name: procedure.name, value: new Code(procedure, scope) }],
    Value: ({ name, value }, scope) => [allocate(name, value, scope)],
    Closure: ({ name, code, arity, captured }, scope) => {
      const value: Lazy = functionOf(arity, (args) => {
        const found = scope.world.global(code);
        if (!(found instanceof Code)) return scope.world.stuck(`${code} is no procedure`);
        const held = captured.map((each) => scope.lookUp(each));
        return found.enter(value, held, args);
      });
      if (value instanceof Closure) codes.set(value, code);
      return [{ name, value }];
    },
  },
});

export const loopedSemantics: Semantics = extend<Looped>(closedSemantics, {
  expressions: { Repeat: ({ args }, scope) => scope.jump(START, scope.suspendAll(args)) },
});

/** When the stack is unwound is no part of the meaning. */
export const bouncedSemantics: Semantics = extend<Bounced>(loopedSemantics, {
  expressions: { Bounce: ({ fn, args }, scope) => apply(scope.suspend(fn), scope.suspendAll(args), scope.world) },
});

/** The procedure of each closure that this module's code made. */
const codes = new WeakMap<Closure, string>();

class Code {
  readonly #procedure: Node<Closed, "Procedure">;
  readonly #top: Scope;
  readonly #count: (() => void) | undefined;

  constructor(procedure: Node<Closed, "Procedure">, scope: Scope) {
    const { name, self, params } = procedure;
    this.#procedure = procedure;
    this.#top = scope.topOf(ownerOf(name));
    this.#count =
      self === undefined ? undefined : scope.world.work.counter(procedure, ownerOf(name), self, params.length);
  }

  enter(object: Lazy, held: readonly Lazy[], args: readonly Lazy[]): Lazy {
    const { self, captured, params, unlifted, body } = this.#procedure;
    const outer = (self === undefined ? this.#top : this.#top.bind(self, object)).bindAll(captured, held);
    const lap = (scope: Scope): Lazy => {
      requireValues(unlifted, scope);
      this.#count?.();
      return scope.label(START, (next) => lap(outer.bindAll(repeatedBy(this.#procedure), next))).suspend(body);
    };
    return lap(outer.bindAll(params, args));
  }
}
