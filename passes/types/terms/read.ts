/** From the types of the IR to terms. */
import { required } from "../../../ir/kit/required.ts";
import type { Type, TypeSynonym } from "../../../ir/shared/type-syntax.ts";
import { splitTypeApp } from "../../../ir/shared/types.ts";
import type { Declarations } from "../../shared/declarations.ts";
import { apply, type Rigid, rigid, scheme, type Term } from "./term.ts";
import { hasForall, replacing, substitute, variablesOf } from "./walk.ts";

/** The meaning of each type variable in scope, and of a wildcard under the name "_". */
export type TypeVariables = (name: string) => Term | undefined;

interface Synonym {
  readonly expand: (args: readonly Term[]) => Term;
  readonly canBeAlias: boolean;
}

export function binding(variables: readonly Rigid[], outer?: TypeVariables): TypeVariables {
  return (name) => variables.find((variable) => variable.name === name) ?? outer?.(name);
}

export class TypeReader {
  readonly #declarations: Declarations;
  readonly #synonyms = new Map<TypeSynonym, Synonym>();

  constructor(declarations: Declarations) {
    this.#declarations = declarations;
  }

  read(type: Type, inScope?: TypeVariables): Term {
    switch (type.tag) {
      case "TypeVar":
        return inScope?.(type.name) ?? rigid(type.name);
      case "TypeWildcard":
        return inScope?.("_") ?? rigid("_");
      case "TypeString":
        return { kind: "text", value: type.value };
      case "Kinded":
        return this.read(type.type, inScope);
      case "Forall": {
        const variables = type.variables.map(({ name }) => rigid(name));
        const inner = binding(variables, inScope);
        return scheme(variables, this.readAll(type.context, inner), this.read(type.body, inner));
      }
      default: {
        const { head, name, args } = splitTypeApp(type);
        const terms = this.readAll(args, inScope);
        return name === undefined ? apply(this.read(head, inScope), terms) : this.#named(name, terms);
      }
    }
  }

  readAll(types: readonly Type[], inScope?: TypeVariables): Term[] {
    return types.map((type) => this.read(type, inScope));
  }

  #named(name: string, terms: readonly Term[]): Term {
    const declared = this.#declarations.synonym(name);
    if (!declared || terms.length < declared.parameters.length) return apply({ kind: "constant", name }, terms);
    const { expand, canBeAlias } = this.#synonym(declared);
    const args = terms.slice(0, declared.parameters.length);
    const head: Term = canBeAlias ? { kind: "alias", name, args, expand, expansion: undefined } : expand(args);
    return apply(head, terms.slice(args.length));
  }

  #synonym(declared: TypeSynonym): Synonym {
    const cached = this.#synonyms.get(declared);
    if (cached) return cached;
    const parameters = declared.parameters.map(({ name }) => rigid(name));
    const readBody = (): Term => this.read(declared.body, binding(parameters));
    const body = readBody();
    const isPolymorphic = hasForall(body);
    const synonym: Synonym = {
      // Each use of a `forall` needs variables of its own, as one use may be an argument of another.
      expand: (args) =>
        substitute(
          isPolymorphic ? readBody() : body,
          replacing(parameters, (_, i) => required(args[i], "every argument of a synonym")),
        ),
      canBeAlias: !isPolymorphic && variablesOf([body]).size === parameters.length,
    };
    this.#synonyms.set(declared, synonym);
    return synonym;
  }
}
