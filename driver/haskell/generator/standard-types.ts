/** The library's types, as far as the generator uses them. */
import { atom, bare, commas, givenName, imports, infix } from "./code.ts";
import { argumentOf, type Class, type Constructor, type Type, type TypeHead, typeOf } from "./types.ts";

const DATA: readonly Class[] = ["Eq", "Ord", "Show", "Read", "Forceable"];
const ENUMERATION: readonly Class[] = [...DATA, "Small", "Enum", "Bounded", "Ix"];
const WHOLE: readonly Class[] = [...ENUMERATION, "Num", "Integral", "Bits"];
const FLOATING: readonly Class[] = [...DATA, "Small", "Num", "Fractional", "RealFloat"];

function variant(spelling: string, ...fields: readonly Type[]): Constructor {
  return { name: givenName(spelling), fields: fields.map((type) => ({ type })) };
}

function enumeration(name: string, ...spellings: readonly string[]): Type {
  return typeOf({ name, classes: ENUMERATION, constructors: spellings.map((spelling) => variant(spelling)) });
}

function sized(name: string, module: string): Type {
  return typeOf({ name, classes: WHOLE, write: () => atom`${name}${imports(module)}` });
}

export const INT = typeOf({ name: "Int", classes: WHOLE });
export const WORD = typeOf({ name: "Word", classes: WHOLE });
export const INTEGER = typeOf({ name: "Integer", classes: [...DATA, "Enum", "Num", "Integral", "Bits"] });
export const DOUBLE = typeOf({ name: "Double", classes: FLOATING });
export const FLOAT = typeOf({ name: "Float", classes: FLOATING });
export const RATIONAL = typeOf({ name: "Rational", classes: [...DATA, "Num", "Fractional"] });
export const CHAR = typeOf({ name: "Char", classes: ENUMERATION });
export const BOOL = enumeration("Bool", "False", "True");
export const ORDERING = enumeration("Ordering", "LT", "EQ", "GT");
export const UNIT = enumeration("()", "()");
export const SIZED: readonly Type[] = [
  ...["Int8", "Int16", "Int32", "Int64"].map((name) => sized(name, "Data.Int")),
  ...["Word8", "Word16", "Word32", "Word64"].map((name) => sized(name, "Data.Word")),
];

function parameter(name: string): Type {
  return typeOf({ name, classes: [] });
}

const [a, b, c] = [parameter("a"), parameter("b"), parameter("c")];

function container(name: string, parameters: readonly Type[], ...constructors: readonly Constructor[]): TypeHead {
  return { name, classes: [...DATA, "Small"], parameters: parameters.map(({ head }) => head), constructors };
}

function tuple(name: string, ...components: readonly Type[]): TypeHead {
  const head = container(name, components, variant(name, ...components));
  return { ...head, classes: [...head.classes, "Bounded"], write: (args) => atom`(${commas(args.map(bare))})` };
}

export const MAYBE = container("Maybe", [a], variant("Nothing"), variant("Just", a));
export const EITHER = container("Either", [a, b], variant("Left", a), variant("Right", b));
export const PAIR = tuple("(,)", a, b);
export const TRIPLE = tuple("(,,)", a, b, c);
export const IO: TypeHead = { name: "IO", classes: [] };

export const LIST: TypeHead = {
  name: "[]",
  classes: DATA,
  write: (args) => atom`[${commas(args.map(bare))}]`,
  parameters: [a.head],
  get constructors(): Constructor[] {
    return [variant("[]"), { ...variant(":", a, listOf(a)), fixity: { precedence: 5, associativity: "infixr" } }];
  },
};

export const FUNCTION: TypeHead = {
  name: "->",
  classes: [],
  write: (args) => args.reduce((from, to) => infix(from, "->", { precedence: 0, associativity: "infixr" }, to)),
};

export function listOf(element: Type): Type {
  return typeOf(LIST, element);
}

export const STRING = listOf(CHAR);
export const ACTION = typeOf(IO, UNIT);

export function functionOf(parameters: readonly Type[], result: Type): Type {
  return parameters.reduceRight((to, from) => typeOf(FUNCTION, from, to), result);
}

export function parametersOf(type: Type): Type[] {
  return type.head === FUNCTION ? [argumentOf(type), ...parametersOf(argumentOf(type, 1))] : [];
}

export function resultAfter(count: number, type: Type): Type {
  return count === 0 ? type : resultAfter(count - 1, argumentOf(type, 1));
}
