/** From terms back to the types of the IR, and to words. One writer never gives two variables the same name. */
import { displayName } from "../../../ir/shared/names.ts";
import { showType } from "../../../ir/shared/show-type.ts";
import type { Type } from "../../../ir/shared/type-syntax.ts";
import { forall, typeCon, typeVar } from "../../../ir/shared/types.ts";
import { Budget, unlessTooLarge } from "./budget.ts";
import { expose, follow, type Substitution, type Term, type Variable } from "./term.ts";

export class TypeWriter {
  readonly #names = new Map<Variable, string>();
  readonly #taken = new Set<string>();
  readonly #nextNumber = new Map<string, number>();
  readonly #spell: (name: string) => string;

  constructor(spell: (name: string) => string = (name) => name) {
    this.#spell = spell;
  }

  nameOf(variable: Variable): string {
    let name = this.#names.get(variable);
    if (name !== undefined) return name;
    const written = variable.kind === "rigid" ? variable.name : variable.hint;
    const base = displayName(written).replace(/\d+$/, "");
    name = variable.kind === "rigid" ? this.#spell(written) : `${base}0`;
    while (this.#taken.has(name)) {
      const number = this.#nextNumber.get(base) ?? 1;
      this.#nextNumber.set(base, number + 1);
      name = `${base}${number}`;
    }
    this.#names.set(variable, name);
    this.#taken.add(name);
    return name;
  }

  /** With its synonyms. */
  write(term: Term): Type {
    return this.#write(term, follow, new Budget());
  }

  /** Without synonyms, and with what is `known` applied. */
  writeExpanded(term: Term, known?: Substitution): Type {
    return this.#write(term, (part) => expose(part, known), new Budget());
  }

  /** In backquotes, for a message. */
  quote(term: Term): string {
    return unlessTooLarge(
      () => `\`${showType(this.write(term))}\``,
      () => "a very large type",
    );
  }

  #write(term: Term, resolve: (term: Term) => Term, budget: Budget): Type {
    budget.spend();
    const write = (part: Term): Type => this.#write(part, resolve, budget);
    const found = resolve(term);
    switch (found.kind) {
      case "constant":
        return { tag: "TypeCon", name: found.name };
      case "text":
        return { tag: "TypeString", value: found.value };
      case "application":
        return { tag: "TypeApp", fn: write(found.fn), arg: write(found.arg) };
      case "alias":
        return typeCon(found.name, ...found.args.map(write));
      case "scheme":
        return forall(
          found.variables.map((variable) => this.nameOf(variable)),
          found.context.map(write),
          write(found.body),
        );
      default:
        return typeVar(this.nameOf(found));
    }
  }
}

/** A writer for one message, in the user's own names. */
export function messageWriter(): TypeWriter {
  return new TypeWriter(displayName);
}
