/**
 * Which place an expression stands for. A variable that a pattern bound is the place that it was bound to, and the
 * same call written twice is one place. That is how a guard or an inner `case` learns from the tests before it.
 */

import type { Node } from "../../../ir/kit/node.ts";
import { unqualified } from "../../../ir/shared/names.ts";
import { spelling } from "../../../ir/shared/spelling.ts";
import type { Type } from "../../../ir/shared/type-syntax.ts";
import type { Elaborated } from "../../../ir/types/elaborated.ts";
import { Place } from "./places.ts";

type Expr = Node<Elaborated, "Expr">;

const DICTIONARY = /^\$[df]/;

/** One for each top-level definition, within which local names are unique. */
export class Scope {
  readonly #variables = new Map<string, Place>();
  readonly #results = new Map<string, Place>();
  #count = 0;

  readonly newId = (): string => String(++this.#count);

  newPlace(type: Type): Place {
    return new Place(type, this.newId);
  }

  bind(variable: string, place: Place): void {
    this.#variables.set(variable, place);
  }

  placeOf(expr: Expr, type: Type): Place {
    return (expr.tag === "Var" && this.#variables.get(expr.name)) || this.#result(this.#keyOf(expr), type);
  }

  resultOf(fn: Expr, argument: Place, type: Type): Place {
    const key = this.#keyOf(fn);
    return this.#result(key && `${key} @${argument.id}`, type);
  }

  #result(key: string | undefined, type: Type): Place {
    if (key === undefined) return this.newPlace(type);
    const typedKey = `${key} :: ${spelling(type)}`;
    const place = this.#results.get(typedKey) ?? this.newPlace(type);
    this.#results.set(typedKey, place);
    return place;
  }

  /** Undefined for anything but names, literals and calls. As in GHC, an overloaded call is never recognised. */
  #keyOf(expr: Expr): string | undefined {
    switch (expr.tag) {
      case "Var":
      case "Con": {
        if (DICTIONARY.test(unqualified(expr.name))) return undefined;
        const place = this.#variables.get(expr.name);
        return place ? `@${place.id}` : expr.name;
      }
      case "Literal":
        return spelling(expr.value);
      case "Overloaded":
        return `${expr.negate ? "-" : ""}${spelling(expr.value)}${spelling(expr.type)}`;
      case "App": {
        const [fn, ...args] = [expr.fn, ...expr.args].map((part) => this.#keyOf(part));
        const isKnown = fn !== undefined && args.every((arg) => arg !== undefined);
        return isKnown ? [fn, ...args.map((arg) => (arg.includes(" ") ? `(${arg})` : arg))].join(" ") : undefined;
      }
      default:
        return undefined;
    }
  }
}
