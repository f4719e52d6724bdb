/** Checking that a type has a kind. Kinds are terms too, so unification is the one that types use. */

import { Prim } from "../../../ir/shared/known-names.ts";
import { ARROW, displayName, LIST, tupleShape } from "../../../ir/shared/names.ts";
import { counted, quoteName, quoteType } from "../../../ir/shared/show-type.ts";
import type { Type, TypeBinder } from "../../../ir/shared/type-syntax.ts";
import { splitTypeApp } from "../../../ir/shared/types.ts";
import { kindTable } from "../../../ir/types/support/tables.ts";
import type { Context } from "../../kit/context.ts";
import { declarationsOf } from "../../shared/declarations.ts";
import { Imports } from "../../shared/services.ts";
import { type AnyModule, classesOf } from "../solver/classes.ts";
import { isEqual } from "../terms/compare.ts";
import { arrows, constant, EQUALITY, operands, type Term, unknown } from "../terms/term.ts";
import { Unifier } from "../terms/unify.ts";
import { replacing, substitute } from "../terms/walk.ts";
import { messageWriter } from "../terms/write.ts";

export const TYPE = constant(Prim.Type);
export const CONSTRAINT = constant(Prim.Constraint);

export function anyKind(): Term {
  return unknown(0, "k");
}

/** Where a type stands decides whether it may have a `forall`. */
export type Position = "polymorphic" | "monomorphic";

export class KindChecker {
  /** Of the types and classes of this module, and of those imported so far. */
  readonly kinds = new Map<string, Term>();
  readonly #context: Context<AnyModule>;
  readonly #variables = new Map<string, Term>();
  readonly #unifier = new Unifier();
  readonly #reported = new Set<string>();

  constructor(context: Context<AnyModule>) {
    this.#context = context;
  }

  /** Brings variables into scope, at the kinds that are written for them, or else those `given`. */
  bind(binders: readonly Pick<TypeBinder, "name" | "kind">[], given: readonly Term[] = []): Term[] {
    return binders.map((binder, i) => {
      const kind = given[i] ?? (binder.kind ? this.readKind(binder.kind) : anyKind());
      this.#variables.set(binder.name, kind);
      return kind;
    });
  }

  checkAll(types: readonly Type[], expected: Term): void {
    for (const type of types) this.check(type, expected, "monomorphic");
  }

  check(type: Type, expected: Term, position: Position = "polymorphic"): void {
    if (type.tag === "Forall") {
      if (position !== "polymorphic") {
        this.#error(
          type,
          "impredicative-type",
          `${quoteType(type)} is polymorphic, so it cannot be an argument of a type.`,
        );
      }
      this.bind(type.variables);
      this.checkAll(type.context, CONSTRAINT);
      this.check(type.body, expected);
    } else if (type.tag === "Kinded") {
      const kind = this.readKind(type.kind);
      this.check(type.type, kind, position);
      this.#equate(type, kind, expected);
    } else this.#checkApplication(type, expected, position);
  }

  #checkApplication(type: Type, expected: Term, position: Position): void {
    const { head, name, args } = splitTypeApp(type);
    const arity = name === undefined ? 0 : (declarationsOf(this.#context).synonym(name)?.parameters.length ?? 0);
    if (args.length < arity) {
      const message = `The synonym ${quoteType(head)} cannot be partly applied: it needs ${counted(arity, "argument")}.`;
      this.#error(type, "partial-synonym", message);
      return;
    }
    const inner = name === ARROW ? position : "monomorphic";
    let kind = this.#kindOfHead(head);
    for (const [i, arg] of args.entries()) {
      const [parameter, result] = [anyKind(), anyKind()];
      if (this.#unifier.unify(kind, arrows([parameter], result))) {
        this.#error(
          type,
          "kind-mismatch",
          `${quoteType(head)} takes ${counted(i, "argument")}, but has ${args.length} here.`,
        );
        return;
      }
      this.check(arg, parameter, inner);
      kind = result;
    }
    this.#equate(type, kind, expected);
  }

  #kindOfHead(head: Type): Term {
    if (head.tag === "TypeCon") return this.#kindOfName(head.name);
    if (head.tag === "TypeString") return constant(Prim.Symbol);
    return (head.tag === "TypeVar" && this.#variables.get(head.name)) || anyKind();
  }

  #kindOfName(name: string): Term {
    const size = name === ARROW ? 2 : name === LIST ? 1 : tupleShape(name)?.size;
    if (size !== undefined) return arrows(Array<Term>(size).fill(TYPE), TYPE);
    if (name === EQUALITY) return arrows(Array<Term>(2).fill(anyKind()), CONSTRAINT);
    const kind = this.kinds.get(name) ?? this.#importKind(name);
    return kind.kind === "scheme" ? substitute(kind.body, replacing(kind.variables, anyKind)) : kind;
  }

  #importKind(name: string): Term {
    const stored = this.#context.use(Imports).find(kindTable, name);
    if (!stored) throw new Error(`the type ${name} has no kind yet`);
    const kind = classesOf(this.#context).reader.read(stored);
    this.kinds.set(name, kind);
    return kind;
  }

  readKind(kind: Type): Term {
    return classesOf(this.#context).reader.read(kind);
  }

  #equate(type: Type, actual: Term, expected: Term): void {
    const clash = this.#unifier.unify(actual, expected);
    if (!clash) return;
    const writer = messageWriter();
    const { name = "" } = splitTypeApp(type);
    const hint = clash.why === "infinite" ? " No kind can contain itself." : kindHint(name, actual, expected);
    const headline = `Expected kind ${writer.quote(expected)}, but ${quoteType(type)} has kind ${writer.quote(actual)}.`;
    this.#error(type, "kind-mismatch", headline + hint);
  }

  /** One written type may be in the program many times, as in `f, g :: T`. */
  #error(at: Type, code: string, message: string): void {
    const key = JSON.stringify([at.span, message]);
    if (!this.#reported.has(key)) this.#context.error(at, code, message);
    this.#reported.add(key);
  }
}

function kindHint(name: string, actual: Term, expected: Term): string {
  const result = (kind: Term): Term => {
    const sides = operands(ARROW, kind);
    return sides ? result(sides[1]) : kind;
  };
  if (isEqual(result(actual), CONSTRAINT) && !isEqual(result(expected), CONSTRAINT)) {
    return ` ${quoteName(name)} is a class, so it belongs before a \`=>\`, as in \`${displayName(name)} a => a\`.`;
  }
  if (operands(ARROW, actual)) return operands(ARROW, expected) ? "" : " Is an argument missing?";
  return operands(ARROW, expected) ? " It should be left without its last argument." : "";
}
