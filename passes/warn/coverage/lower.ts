/** Lowers the many forms of pattern and guard to tests on places. */

import type { Node } from "../../../ir/kit/node.ts";
import { required } from "../../../ir/kit/required.ts";
import { codePointsOf } from "../../../ir/shared/code-points.ts";
import { Base, Prim } from "../../../ir/shared/known-names.ts";
import { CONS, LIST, NIL, tupleName, unboxedTupleName } from "../../../ir/shared/names.ts";
import type { Type } from "../../../ir/shared/type-syntax.ts";
import { splitTypeApp, typeCon } from "../../../ir/shared/types.ts";
import type { Elaborated } from "../../../ir/types/elaborated.ts";
import type { Catalogue } from "./catalogue.ts";
import { placeFor } from "./inhabitants.ts";
import { type Fact, factsOf, type Knowledge } from "./knowledge.ts";
import { characterHead, constantHead, type Overloaded, overloadedHead } from "./literals.ts";
import { arityOf, type Head, type Place, type Test, UNKNOWN_TYPE } from "./places.ts";
import type { Scope } from "./scope.ts";

type Expr = Node<Elaborated, "Expr">;
type Pattern = Node<Elaborated, "Pattern">;
/** Gives the tests for one field, once its place is known. */
type Part = (place: Place) => Test[];

const BOOL = typeCon(Prim.Bool);
const EXACT_LITERAL = "literal";

/** One for each match. */
export class Lowering {
  /** What is plain from the expressions that the match examines, such as that `(a, b)` is a pair. */
  readonly premises: [Place, Fact][] = [];
  /** The places that those expressions put into fields. */
  readonly embedded: Place[] = [];
  readonly #scope: Scope;
  readonly #catalogue: Catalogue;
  readonly #knowledge: Knowledge;
  /** Overloaded literals rule each other out only as rivals in one column, so each match asks its own question. */
  readonly #inexactLiteral: string;

  constructor(scope: Scope, catalogue: Catalogue, knowledge: Knowledge) {
    this.#knowledge = knowledge;
    this.#scope = scope;
    this.#catalogue = catalogue;
    this.#inexactLiteral = scope.newId();
  }

  pattern(pattern: Pattern, place: Place): Test[] {
    const part =
      (inner: Pattern): Part =>
      (field) =>
        this.pattern(inner, field);
    switch (pattern.tag) {
      case "PWild":
      case "PLazy":
        return [];
      case "PVar":
      case "PAs":
        this.#scope.bind(pattern.name, place);
        return pattern.tag === "PAs" ? this.pattern(pattern.pattern, place) : [];
      case "PAnnotated":
        return this.pattern(pattern.pattern, place);
      case "PBang":
        return [{ place, inside: [] }, ...this.pattern(pattern.pattern, place)];
      case "PView":
        return this.pattern(pattern.pattern, this.#scope.resultOf(pattern.view, place, pattern.type));
      case "PNPlusK":
        return this.named(Prim.True, this.#scope.newPlace(BOOL));
      case "PCon":
        return this.named(pattern.name, place, pattern.args.map(part).entries());
      case "PRecord": {
        const head = this.#catalogue.headNamed(pattern.name);
        const indexes = new Map(labelsOf(head).map((label, i) => [label, i]));
        const parts = pattern.fields.map(
          (field) => [required(indexes.get(field.label), `the field ${field.label}`), part(field.pattern)] as const,
        );
        return this.named(pattern.name, place, parts);
      }
      case "PTuple": {
        const name = (pattern.unboxed ? unboxedTupleName : tupleName)(pattern.items.length);
        return this.named(name, place, pattern.items.map(part).entries());
      }
      case "PList":
        return this.#list(pattern.items.map(part), place);
      case "PLiteral":
        return this.#constant(pattern.value, place);
      case "POverloaded":
        return this.#overloaded(pattern, place);
    }
  }

  guard(guard: Node<Elaborated, "Guard">): Test[] {
    if (guard.tag === "LetGuard") return [];
    if (guard.tag === "Test") return this.named(Prim.True, this.scrutinee(guard.condition, BOOL));
    return new Lowering(this.#scope, this.#catalogue, this.#knowledge).pattern(
      guard.pattern,
      this.scrutinee(guard.scrutinee, guard.type),
    );
  }

  /** The place of an expression that is examined. If the expression shows its head, that becomes a premise. */
  scrutinee(expr: Expr, type: Type): Place {
    const shape = this.#shapeOf(expr);
    if (!shape) return this.#scope.placeOf(expr, type);
    const place = this.#scope.newPlace(type);
    factsOf(shape(place), this.premises);
    return place;
  }

  /** The tests that an expression is sure to pass, if it is a literal or an application of a constructor. */
  #shapeOf(expr: Expr): Part | undefined {
    if (expr.tag === "Var" && expr.name === Base.otherwise) return (place) => this.named(Prim.True, place);
    if (expr.tag === "Literal") return (place) => this.#constant(expr.value, place);
    if (expr.tag === "Overloaded" && !expr.negate && overloadedHead(expr).exact)
      return (place) => this.#overloaded(expr, place);
    if (expr.tag === "List") {
      return (place) =>
        this.#list(
          expr.items.map((item) => this.#shapeOf(item) ?? (() => [])),
          place,
        );
    }

    if (expr.tag === "Construct" && this.#catalogue.declarations.findConstructor(expr.name))
      return (place) => this.named(expr.name, place);
    const { fn, args } = expr.tag === "App" ? expr : { fn: expr, args: [] };
    const head = fn.tag === "Con" ? this.#catalogue.declarations.constructorNamed(fn.name) : undefined;
    if (!head || args.length !== head.context.length + arityOf(head)) return undefined;
    return (place) => {
      args.slice(head.context.length).forEach((arg, i) => {
        this.embedded.push(place.setField(head, i, this.scrutinee(arg, UNKNOWN_TYPE)));
      });
      return this.named(head.name, place);
    };
  }

  /** A constructor or pattern synonym, with the fields that it examines in the order in which it does. */
  named(name: string, subject: Place, parts: Iterable<readonly [number, Part]> = []): Test[] {
    const head = this.#catalogue.headNamed(name);
    const place = placeFor(subject, head);
    const inside = [...parts].flatMap(([i, part]) => part(place.field(head, i)));
    // A newtype's pattern evaluates only what the pattern inside it does.
    const isIdle = this.#isNewtype(head) && !inside.some((test) => test.place.subject === place.field(head, 0));
    return isIdle ? inside : [{ place, head, inside }];
  }

  #isNewtype(head: Head): boolean {
    return head.tag === "Constructor" && this.#catalogue.declarations.typeOf(head.name).form === "newtype";
  }

  #list(items: readonly Part[], place: Place, from = 0): Test[] {
    const item = items[from];
    if (!item) return this.named(NIL, place);
    return this.named(CONS, place, [item, (rest: Place) => this.#list(items, rest, from + 1)].entries());
  }

  #constant(value: Node<Elaborated, "Constant">, place: Place): Test[] {
    if (value.tag !== "Text") return literalTest(place, EXACT_LITERAL, constantHead(value));
    const heads = codePointsOf(value.value).map(characterHead);
    const parts = heads.map((head) => (item: Place) => literalTest(item, EXACT_LITERAL, head));
    return this.#list(parts, place);
  }

  #overloaded(literal: Overloaded, place: Place): Test[] {
    const isString = literal.value.tag === "Text" && splitTypeApp(literal.type).name === LIST;
    if (isString) return this.#constant(literal.value, place);
    const { head, exact } = overloadedHead(literal);
    if (exact) return literalTest(place, EXACT_LITERAL, head);
    // An enclosing match may have asked about this very literal already.
    const [answered] =
      [...place.aspects].find(([, aspect]) => {
        const fact = this.#knowledge.about(aspect);
        return fact?.is?.name === head.name || fact?.isNot?.has(head.name);
      }) ?? [];
    return literalTest(place, answered ?? this.#inexactLiteral, head);
  }
}

function literalTest(place: Place, question: string, head: Head): Test[] {
  return [{ place: place.aspect(question), head, inside: [] }];
}

function labelsOf(head: Head): readonly (string | undefined)[] {
  return head.tag === "Constructor" ? head.fields.map(({ label }) => label) : head.tag === "Synonym" ? head.labels : [];
}
