/**
 * A generated program, as a tree of text. The tree knows only what printing and shrinking need: the type and
 * precedence of each phrase, which names are bound and mentioned, and what may be left out. So a new form of
 * Haskell needs no case in the printer or the shrinker.
 */
import type { Type } from "./types.ts";

export type Code = string | Phrase | Slot | Series | Block | Choice | OnDemand | Definition | Leaf;

/** Names are told apart by identity, so two that are spelt alike can shadow each other. */
export interface Name {
  readonly spelling: string;
  /** A name that is given, such as one of the library's, needs no binder. */
  readonly origin: "local" | "top-level" | "given";
}

export interface Fixity {
  readonly precedence: number;
  readonly associativity?: "infixl" | "infixr" | "infix" | undefined;
}

export type Sort = "term" | "pattern";

interface Parent {
  readonly parts: readonly Code[];
}

/** An expression, pattern or type. Inside other code it stands as an argument would, in parentheses if need be. */
export interface Phrase extends Parent, Fixity {
  readonly kind: "phrase";
  /** Lets the shrinker put another phrase of this sort and type in its place. */
  readonly typing?: { readonly sort: Sort; readonly type: Type };
  /** Its type can be inferred with no help from its context. */
  readonly isEvident?: boolean;
}

/** A place for a phrase, and perhaps the type to annotate it with. */
export interface Slot extends Parent, Fixity {
  readonly kind: "slot";
}

/** Only the parts that are not empty get separators, and the brackets are there only if some part is. */
export interface Series extends Parent {
  readonly kind: "series";
  readonly separator: Code;
  readonly brackets?: readonly [string, string] | undefined;
}

export type Layout = "braces" | "one-line" | "aligned";

export interface Block extends Parent {
  readonly kind: "block";
  readonly layout: Layout;
}

/** Code that the shrinker may exchange for `simpler`. */
export interface Choice extends Parent {
  readonly kind: "choice";
  readonly simpler: Code;
}

/** Code that is there only while the rest of the program mentions `name`. */
export interface OnDemand extends Parent {
  readonly kind: "on-demand";
  readonly name: Name;
  readonly otherwise: string;
}

/** The binding of `name` to the first term inside, which the shrinker may inline. */
export interface Definition extends Parent {
  readonly kind: "definition";
  readonly name: Name;
}

export type HeaderPlace = "first-line" | "literate" | "extension" | "option" | "module" | "import" | "beyond-ghc";

export type Leaf =
  | { readonly kind: "mention" | "binder"; readonly name: Name; readonly isSilent?: boolean }
  | { readonly kind: "header"; readonly place: HeaderPlace; readonly text: string }
  | { readonly kind: "next-item" };

export interface Module {
  readonly declarations: Code;
  /** The statements of main. */
  readonly observations: readonly Code[];
}

/** The precedence of a lambda, `let` or the like, which reaches as far to the right as it can. */
export const OPEN = -1;
export const APPLICATION = 10;
export const ATOM = 11;

type Template<Made> = (texts: TemplateStringsArray, ...holes: readonly Code[]) => Made;

function interleave(texts: readonly string[], holes: readonly Code[]): Code[] {
  return texts.flatMap((text, index) => [text, holes[index] ?? ""]).filter((part) => part !== "");
}

export function phrase(fixity: Fixity, parts: readonly Code[]): Phrase {
  return { kind: "phrase", precedence: fixity.precedence, associativity: fixity.associativity, parts };
}

export const hs: Template<Code> = (texts, ...holes) => joined("", interleave(texts, holes));
export const atom: Template<Phrase> = (texts, ...holes) => phrase({ precedence: ATOM }, interleave(texts, holes));
export const app: Template<Phrase> = (texts, ...holes) => phrase({ precedence: APPLICATION }, interleave(texts, holes));
export const open: Template<Phrase> = (texts, ...holes) => phrase({ precedence: OPEN }, interleave(texts, holes));

export function typed(type: Type, made: Phrase, sort: Sort = "term"): Phrase {
  return { ...made, typing: { sort, type } };
}

export function evident(made: Phrase, isEvident = true): Phrase {
  return { ...made, isEvident };
}

/** The phrase, with marks that print as nothing: the imports, extensions and instances that it needs. */
export function needing(made: Phrase, ...marks: readonly Code[]): Phrase {
  return { ...made, parts: [...made.parts, ...marks] };
}

export type Operand = Phrase | Slot;

export function at({ precedence, associativity }: Fixity, inner: Operand): Slot {
  return { kind: "slot", precedence, associativity, parts: inner.kind === "slot" ? inner.parts : [inner] };
}

/** For a place that takes any phrase without parentheses. */
export function bare(inner: Operand): Slot {
  return at({ precedence: OPEN }, inner);
}

/** For a place where an open phrase would swallow what follows it. */
export function closed(inner: Operand): Slot {
  return at({ precedence: 0 }, inner);
}

export function operand(side: "infixl" | "infixr", fixity: Fixity, inner: Operand): Slot {
  return at(fixity.associativity === side ? fixity : { precedence: fixity.precedence + 1 }, inner);
}

export function infix(left: Operand, operator: Code, fixity: Fixity, right: Operand): Phrase {
  return phrase(fixity, [operand("infixl", fixity, left), " ", operator, " ", operand("infixr", fixity, right)]);
}

export function negated(inner: Operand): Phrase {
  return phrase({ precedence: 6, associativity: "infixl" }, ["-", at({ precedence: 7 }, inner)]);
}

export function applied(head: Code, args: readonly Code[]): Phrase {
  return args.length === 0 ? atom`${head}` : app`${head} ${joined(" ", args)}`;
}

export function joined(separator: Code, parts: readonly Code[], brackets?: readonly [string, string]): Code {
  return { kind: "series", separator, parts, brackets };
}

export function commas(parts: readonly Code[]): Code {
  return joined(", ", parts);
}

/** Items of the nearest block, or lines of the module. */
export function items(...parts: readonly Code[]): Code {
  return joined({ kind: "next-item" }, parts);
}

export function block(layout: Layout, parts: readonly Code[]): Code {
  return { kind: "block", layout, parts: [items(...parts)] };
}

/** The shrinker may drop this, once nothing mentions what it binds. */
export function optional(code: Code, simpler: Code = ""): Code {
  return { kind: "choice", parts: [code], simpler };
}

export function onDemand(name: Name, code: Code, otherwise = ""): Code {
  return { kind: "on-demand", name, parts: [code], otherwise };
}

export function definition(name: Name, code: Code): Code {
  return { kind: "definition", name, parts: [code] };
}

export function use(name: Name): Code {
  return { kind: "mention", name };
}

export function binder(name: Name): Code {
  return { kind: "binder", name };
}

function isSymbolic({ spelling }: Name): boolean {
  return /^[^\p{L}_]/u.test(spelling);
}

export function asPrefix(name: Name, written: Code = use(name)): Code {
  return isSymbolic(name) ? hs`(${written})` : written;
}

export function asOperator(name: Name, written: Code = use(name)): Code {
  return isSymbolic(name) ? written : hs`\`${written}\``;
}

/** A mention that is not written, such as that of an instance. */
export function want(name: Name): Code {
  return { kind: "mention", name, isSilent: true };
}

/** A binder that is not written, such as a field under `..`. */
export function implicitBinder(name: Name): Code {
  return { kind: "binder", name, isSilent: true };
}

export function givenName(spelling: string): Name {
  return { spelling, origin: "given" };
}

export function header(place: HeaderPlace, text: string): Code {
  return { kind: "header", place, text };
}

export function extension(...names: readonly string[]): Code {
  return joined(
    "",
    names.map((name) => header("extension", name)),
  );
}

export function imports(module: string): Code {
  return header("import", module);
}

/** Marks a feature that GHC 9.0.2 lacks. */
export function beyondGhc(feature: string): Code {
  return header("beyond-ghc", feature);
}

/** Whatever can throw wants this. A program that does not can simply `print`. */
export const BOTTOM: Name = givenName("bottom");
export const MAY_FAIL: Code = want(BOTTOM);
export const UNDEFINED: Phrase = atom`undefined${MAY_FAIL}`;

/** Code that must be evaluated at most once wants this, and the shrinker neither copies it nor moves it inwards. */
export const SHARED: Name = givenName("shared");

/** A planted fault wants this, and the shrinker keeps it wanted. */
export const FAULT: Name = givenName("fault");
