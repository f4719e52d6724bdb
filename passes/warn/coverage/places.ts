/** The checker's small language. Every pattern and guard becomes tests, and each test looks at one place. */
import type { Constructor, Type } from "../../../ir/shared/type-syntax.ts";
import { splitTypeApp, substituteType, typeCon, typeVar } from "../../../ir/shared/types.ts";

/** What a test looks for. Two heads are the same if their names are. */
export type Head =
  | Constructor
  | { readonly tag: "Synonym"; readonly name: string; readonly labels: readonly (string | undefined)[] }
  | { readonly tag: "Literal"; readonly name: string; readonly text: string };

/** Evaluates `place`, requires it to have `head` if there is one, and then goes on with the tests `inside`. */
export interface Test {
  readonly place: Place;
  readonly head?: Head;
  readonly inside: readonly Test[];
}

/** One way through a match: a clause's patterns, followed by the guards of one right-hand side. */
export type Row = readonly Test[];

export const UNKNOWN_TYPE: Type = { tag: "TypeWildcard" };

export function arityOf(head: Head): number {
  return head.tag === "Constructor" ? head.fields.length : head.tag === "Synonym" ? head.labels.length : 0;
}

/** The equalities that a constructor brings: by its result type, or as `a ~ b` in its context. */
export function refinementsOf({ equalities, context }: Constructor): [Type, Type][] {
  const written = context.flatMap((constraint): [Type, Type][] => {
    const {
      name,
      args: [left, right],
    } = splitTypeApp(constraint);
    return name === "~" && left && right ? [[left, right]] : [];
  });
  return [...equalities.map(({ variable, type }): [Type, Type] => [typeVar(variable), type]), ...written];
}

/** A value that a match can look at: an argument, the result of a guard or view, or a field of another place. */
export class Place {
  /** The argument or result that it is part of. */
  readonly origin: Place;
  /** The place that it is an aspect of, or else itself. */
  readonly subject: Place;
  readonly aspects = new Map<string, Place>();
  readonly id: string;
  readonly type: Type;
  readonly #fields = new Map<string, Place>();
  readonly #newId: () => string;

  constructor(type: Type, newId: () => string, origin?: Place, subject?: Place) {
    this.origin = origin ?? this;
    this.subject = subject ?? this;
    this.id = newId();
    this.#newId = newId;
    this.type = type;
  }

  field(head: Head, index: number): Place {
    const known = this.#fields.get(`${index} ${head.name}`);
    if (known) return known;
    const declared = head.tag === "Constructor" ? head.fields[index]?.type : undefined;
    const type = declared && head.tag === "Constructor" ? this.instantiate(head, declared) : UNKNOWN_TYPE;
    return this.setField(head, index, new Place(type, this.#newId, this.origin));
  }

  setField(head: Head, index: number, place: Place): Place {
    this.#fields.set(`${index} ${head.name}`, place);
    return place;
  }

  /**
   * A place has one constructor, so finding one rules out the rest. It may still match any number of pattern
   * synonyms and literals. Each such independent question is put to its own aspect: the same value, seen afresh.
   */
  aspect(question: string): Place {
    const aspect = this.aspects.get(question) ?? new Place(this.type, this.#newId, this.origin, this);
    this.aspects.set(question, aspect);
    return aspect;
  }

  /** A type from the declaration of `owner`, with variables that belong to this place alone. */
  instantiate(owner: Constructor, type: Type): Type {
    const variables = [...owner.universals, ...owner.existentials.map(({ name }) => name)];
    return substituteType(type, new Map(variables.map((name) => [name, typeVar(`${name}@${this.id}`)])));
  }

  /** The pairs of types that are equal if this place holds `owner`. */
  equalitiesOf(owner: Constructor): [Type, Type][] {
    const here = (type: Type): Type => this.instantiate(owner, type);
    return [
      [here(typeCon(owner.typeName, ...owner.universals.map(typeVar))), this.type],
      ...refinementsOf(owner).map(([left, right]): [Type, Type] => [here(left), here(right)]),
    ];
  }
}
