/** The JSON form of a program is its nodes as they are, with spans. */
import { grammarOf, type Language } from "../language.ts";
import type { Program, Syntax } from "../node.ts";
import type { Path } from "../paths.ts";
import { describeViolation, verify } from "../verify.ts";
import { parseJson } from "./json.ts";
import { checkText, ReadError } from "./read-error.ts";

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},]/g;

/** Throws a ReadError unless the text is a valid program of the language. */
export function readJson<L extends Syntax>(language: Language<L>, text: string): Program<L> {
  grammarOf(language, "readJson");
  checkText(text, "readJson");
  return verifiedJson(language, parseJson(text), text, []);
}

/** `program` was parsed from `text`, where it stands at `root`. */
export function verifiedJson<L extends Syntax>(
  language: Language<L>,
  program: unknown,
  text: string,
  root: Path,
): Program<L> {
  const violation = verify(language, program);
  if (!violation) return program as never;
  const offset = offsetOf(text, [...root, ...violation.path]);
  throw new ReadError(`The program is not valid ${describeViolation(violation)}.`, text, offset);
}

/** Where the value at `path`, or the longest part of it that exists, stands in valid JSON text. */
function offsetOf(text: string, path: Path): number {
  const keys: (string | number | undefined)[] = [];
  let matched = 0;
  let offset = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const key = keys.at(-1);
    if (token === "{" || token === "[") keys.push(token === "[" ? 0 : undefined);
    else if (token === "}" || token === "]") keys.pop();
    else if (token === ",") keys[keys.length - 1] = typeof key === "number" ? key + 1 : undefined;
    else if (key === undefined) keys[keys.length - 1] = JSON.parse(token);
    if (keys.length < matched || (keys.length === matched && token === ",")) break;
    if (keys.length !== matched + 1 || keys[matched] === undefined || keys[matched] !== path[matched]) continue;
    matched++;
    offset = token.length > 1 ? index : index + 1 + text.slice(index + 1).search(/\S/);
  }
  return offset;
}
