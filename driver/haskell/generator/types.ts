/** The types of generated terms, and the classes that they are in. */
import {
  ATOM,
  applied,
  asOperator,
  at,
  atom,
  bare,
  type Code,
  commas,
  type Fixity,
  hs,
  infix,
  joined,
  type Name,
  type Operand,
  type Phrase,
  type Slot,
  use,
  want,
} from "./code.ts";

export const CLASSES = [
  ...["Eq", "Ord", "Show", "Read", "Enum", "Bounded", "Ix", "Num", "Integral", "Bits", "Fractional", "RealFloat"],
  ...["Functor", "Foldable", "Traversable"],
  // The last two are the generator's own. `seq` on a function or action depends on eta-expansion, so neither is
  // Forceable. A Small type has values of bounded size, so a loop may do as it likes with one.
  ...["Forceable", "Small"],
] as const satisfies readonly string[];

export type Class = (typeof CLASSES)[number];

export interface Type {
  readonly head: TypeHead;
  readonly args: readonly Type[];
}

/** A type constructor or a type variable. Two are the same only if they are one object. */
export interface TypeHead {
  readonly name: string;
  /** How a type is written, if not as the name and then the arguments. */
  readonly write?: (args: readonly Phrase[]) => Phrase;
  /** A type is in one of these if all its arguments are. For a variable, they are its context. */
  readonly classes: readonly Class[];
  /** For a type that the program declares: wanting one of these names brings in the instance. */
  readonly instances?: ReadonlyMap<Class, Name>;
  readonly isScoped?: boolean;
  readonly parameters?: readonly TypeHead[];
  /** The first is not recursive. */
  readonly constructors?: readonly Constructor[];
}

export interface Constructor {
  readonly name: Name;
  readonly fields: readonly Field[];
  /** Present if it stands between its two fields. */
  readonly fixity?: Fixity | undefined;
}

export interface Field {
  readonly type: Type;
  readonly label?: Name | undefined;
  readonly isStrict?: boolean;
}

export type Substitution = ReadonlyMap<TypeHead, Type>;

export function typeOf(head: TypeHead, ...args: readonly Type[]): Type {
  return { head, args };
}

/** A type variable that annotations can mention only inside the code that binds `name`. */
export function scopedVariable(name: Name, classes: readonly Class[]): TypeHead {
  return { name: name.spelling, write: () => atom`${use(name)}`, classes, isScoped: true };
}

export function argumentOf(type: Type, index = 0): Type {
  const argument = type.args[index];
  if (!argument) throw new Error(`The type ${type.head.name} has no argument ${index}.`);
  return argument;
}

export function sameType(a: Type, b: Type): boolean {
  return a.head === b.head && a.args.every((arg, index) => sameType(arg, argumentOf(b, index)));
}

export function sizeOf(type: Type): number {
  return type.args.reduce((total, arg) => total + sizeOf(arg), 1);
}

export function mentions(type: Type, head: TypeHead): boolean {
  return type.head === head || type.args.some((arg) => mentions(arg, head));
}

export function isIn(type: Type, ...classes: readonly Class[]): boolean {
  return classes.every((name) => type.head.classes.includes(name)) && type.args.every((arg) => isIn(arg, ...classes));
}

/** Marks that bring in the instances which put a type in these classes. */
export function instancesFor(type: Type, ...classes: readonly Class[]): Code {
  const own = classes.flatMap((name) => type.head.instances?.get(name) ?? []).map(want);
  return joined("", [...own, ...type.args.map((arg) => instancesFor(arg, ...classes))]);
}

export function substitute(type: Type, substitution: Substitution): Type {
  return substitution.get(type.head) ?? typeOf(type.head, ...type.args.map((arg) => substitute(arg, substitution)));
}

/** What the variables must be for `general` to become `type`, if their classes allow it. */
export function matchType(general: Type, type: Type, variables: readonly TypeHead[]): Substitution | undefined {
  const found = new Map<TypeHead, Type>();
  const match = (pattern: Type, target: Type): boolean => {
    if (!variables.includes(pattern.head))
      return pattern.head === target.head && pattern.args.every((arg, index) => match(arg, argumentOf(target, index)));
    const earlier = found.get(pattern.head);
    found.set(pattern.head, target);
    return earlier ? sameType(earlier, target) : isIn(target, ...pattern.head.classes);
  };
  return match(general, type) ? found : undefined;
}

/** The constructors of a type, with its arguments put into their fields. */
export function constructorsOf(type: Type): Constructor[] {
  const { parameters = [], constructors = [] } = type.head;
  const substitution = new Map(parameters.map((parameter, index) => [parameter, argumentOf(type, index)]));
  return constructors.map((variant) => ({
    ...variant,
    fields: variant.fields.map((field) => ({ ...field, type: substitute(field.type, substitution) })),
  }));
}

/** A constructor with its fields, as an expression or as a pattern. */
export function construct({ name, fixity }: Constructor, fields: readonly Operand[]): Phrase {
  const [left, right] = fields;
  if (name.spelling.startsWith("(,")) return atom`(${commas(fields.map(bare))})`;
  return fixity && left && right ? infix(left, asOperator(name), fixity, right) : applied(use(name), fields);
}

export function writeType({ head, args }: Type): Phrase {
  return head.write?.(args.map(writeType)) ?? applied(head.name, args.map(writeType));
}

/**
 * Every term is made for a known type, but the compiler has to infer it. So a term whose context leaves its type
 * open is pinned: it gets an annotation, unless its type is evident. That stays true whatever the term shrinks to.
 */
export function pinned(term: Phrase): Slot {
  if (!term.typing) throw new Error("Only a typed term can be pinned.");
  return { ...at({ precedence: ATOM }, term), parts: [term, bare(writeType(term.typing.type))] };
}

/** A type without scoped variables means the same at the top level. */
export function isGround(type: Type): boolean {
  return !type.head.isScoped && type.args.every(isGround);
}

export function signature(name: Code, type: Type): Code {
  return hs`${name} :: ${bare(writeType(type))}`;
}
