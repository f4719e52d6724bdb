/** A dump is a program with all that is needed to go on from it: its language, and the step that it follows. */

import { describe, KitError } from "../kit-error.ts";
import { checkLanguage, type Language } from "../language.ts";
import { migrate, versionsOf } from "../migrate.ts";
import { didYouMean } from "../nearest.ts";
import type { AnyNode } from "../node.ts";
import { describeViolation, verify } from "../verify.ts";
import { parseJson, printExactJson } from "./json.ts";
import { bracket, layOut } from "./layout.ts";
import { printSexp } from "./print-sexp.ts";
import { checkText, ReadError } from "./read-error.ts";
import { verifiedJson } from "./read-json.ts";
import { readProgram } from "./read-sexp.ts";
import { atom } from "./scalars.ts";
import { SexpTokens } from "./sexp-tokens.ts";
import { restoreSpans, spanWords } from "./span-trailer.ts";

const DUMP_FORMAT = 1;

export type DumpSyntax = "sexp" | "json";

export interface Dump {
  readonly language: Language;
  /** Absent when the program is a pipeline's input, or was written by hand. */
  readonly after?: string | undefined;
  /** The settings that it was made with, in the driver's own words, if going on from it needs them. */
  readonly flags?: string | undefined;
  readonly program: AnyNode;
  /** Of a dump that was read: the checksum that its program had when it was printed. */
  readonly checksum?: string | undefined;
}

type Header = Readonly<Record<string, unknown>>;

/** An invalid program is printed too, though it will not read back. */
export function printDump(dump: Dump, syntax: DumpSyntax): string {
  checkLanguage(dump?.language, "printDump takes { language, program }, and needs `language`");
  const { language, after, flags, program } = dump;
  const body = printSexp(language, program);
  const { grammar, version } = language;
  const header = { format: DUMP_FORMAT, language: grammar.name, version, after, flags, checksum: checksumOf(body) };
  if (syntax === "json") return `${printExactJson({ ...header, program })}\n`;
  const fields = Object.entries(header).flatMap(([key, value]) => (value ? [`:${key} ${atom(String(value))}`] : []));
  const spans = layOut(bracket("(", ["spans", ...spanWords(language, program)], ")"));
  return `(lamina-dump ${fields.join(" ")})\n\n${body}\n\n${spans}\n`;
}

/** A dump that was written by hand has no checksum, and counts as edited. */
export function isEdited({ language, program, checksum }: Dump): boolean {
  return checksum !== checksumOf(printSexp(language, program));
}

/** FNV-1a. */
function checksumOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** How the text would be read as a dump, if it looks like one. */
export function dumpSyntaxOf(text: string): DumpSyntax | undefined {
  if (/^\s*\{\s*"/.test(text)) return "json";
  return /^(\s*;.*\n)*\s*\(\s*lamina-dump\b/.test(text) ? "sexp" : undefined;
}

/** Throws a ReadError unless the text is a dump of a valid program in one of the languages. */
export function readDump(text: string, languages: readonly Language[]): Dump {
  checkText(text, "readDump");
  if (!Array.isArray(languages)) throw new KitError(`readDump needs a list of languages, not ${describe(languages)}.`);
  for (const each of languages) checkLanguage(each, "readDump needs each item of its list");
  const written = readAsWritten(text, languages);
  const language = languages.find((each) => each.grammar.name === written.language.grammar.name);
  if (!language || language === written.language) return written;
  const program = migrate(written.program, written.language, language);
  const violation = verify(language, program);
  if (violation) {
    const problem = `Brought up to version ${language.version}, the program is not valid ${describeViolation(violation)}.`;
    throw new ReadError(problem, text, 0);
  }
  const checksum = isEdited(written) ? undefined : checksumOf(printSexp(language, program));
  return { ...written, language, program, checksum };
}

/** The result's language is the version that the dump states. */
function readAsWritten(text: string, languages: readonly Language[]): Dump {
  if (text.trimStart().startsWith("{")) {
    const header = parseJson(text) as Header;
    const dump = checkHeader(header, languages, text);
    return { ...dump, program: verifiedJson(dump.language, header.program, text, ["program"]) as AnyNode };
  }
  const tokens = new SexpTokens(text);
  const dump = checkHeader(readHeader(tokens), languages, text);
  const program = readProgram(dump.language, tokens);
  if (tokens.accept("(")) {
    if (!tokens.accept("spans")) tokens.fail(`Expected (spans …) after the program, but found ${tokens.found}.`);
    const words: string[] = [];
    for (; tokens.isAtom; tokens.advance()) words.push(tokens.current);
    if (!tokens.accept(")")) tokens.fail(`Expected a span or ), but found ${tokens.found}.`);
    restoreSpans(dump.language, program, words);
  }
  if (tokens.current !== "") tokens.fail(`Expected the end of the dump, but found ${tokens.found}.`);
  return { ...dump, program };
}

function readHeader(tokens: SexpTokens): Header {
  if (!tokens.accept("(") || !tokens.accept("lamina-dump")) {
    tokens.fail(`A dump starts with (lamina-dump :format ${DUMP_FORMAT} :language NAME :version N).`);
  }
  const header = new Map<string, string>();
  while (!tokens.accept(")")) {
    const key = tokens.current;
    if (!key.startsWith(":")) tokens.fail(`Expected a :field of the dump's header, but found ${tokens.found}.`);
    tokens.advance();
    if (!tokens.isAtom) tokens.fail(`Expected a value for ${key}, but found ${tokens.found}.`);
    header.set(key.slice(1), tokens.unquoted());
    tokens.advance();
  }
  return Object.fromEntries(header);
}

function checkHeader(header: Header, languages: readonly Language[], text: string): Omit<Dump, "program"> {
  const refuse = (field: string, message: string): never => {
    throw new ReadError(message, text, Math.max(text.indexOf(field), 0));
  };
  const required = (field: string): string =>
    typeof header[field] === "string" || typeof header[field] === "number"
      ? String(header[field])
      : refuse(field, `This is not a dump: it does not state its ${field}.`);
  const format = required("format");
  if (format !== String(DUMP_FORMAT)) {
    refuse("format", `This dump has format version ${format}, but this release reads version ${DUMP_FORMAT}.`);
  }
  const name = required("language");
  const names = languages.map((each) => each.grammar.name);
  const current =
    languages[names.indexOf(name)] ?? refuse("language", `There is no language ${name}.${didYouMean(name, names)}`);
  const version = required("version");
  const language =
    versionsOf(current).find((each) => String(each.version) === version) ??
    refuse(
      "version",
      `This dump is in version ${version} of ${name}, but this release has version ${current.version}.`,
    );
  const optional = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  return {
    language,
    after: optional(header.after),
    flags: optional(header.flags),
    checksum: optional(header.checksum),
  };
}
