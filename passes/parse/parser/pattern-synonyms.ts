/** Pattern synonyms, their signatures, and COMPLETE pragmas. */
import type { Clause, Decl } from "../../../ir/parse/support/syntax.ts";
import { closePragma } from "./bindings.ts";
import { parseRightSide } from "./clauses.ts";
import type { Cursor } from "./cursor.ts";
import { parseBlock } from "./layout.ts";
import { defined, nameAhead, parseDefined, parseName, parseOperator, peekPastName } from "./names.ts";
import { parseAnnotatedPattern, parsePatternChain } from "./patterns.ts";
import { parseType, parseTypeAtom } from "./types.ts";

/** Without the extension, `pattern` is a name like any other, unless what follows can only be a synonym. */
export function atPatternSynonym(cursor: Cursor): boolean {
  if (!cursor.at("pattern")) return false;
  const isTelling =
    cursor.peek(1).kind === "con" &&
    cursor.finds(
      ({ text }) => text === "<-" || text === "::",
      ({ text }) => text === "=" || text === "|",
    );
  return cursor.has("PatternSynonyms") || isTelling;
}

export function parsePatternSynonym(cursor: Cursor): Decl {
  const start = cursor.next();
  cursor.require("PatternSynonyms", "A pattern synonym", start);
  if ([",", "::"].includes(peekPastName(cursor).text)) {
    const names = cursor.separatedBy(",", () => parseDefined(cursor, "con"));
    cursor.expect("::", "after the names of a signature");
    return { tag: "Signature", names, type: parseType(cursor), span: cursor.since(start) };
  }
  const head = parseHead(cursor);
  const isImplicit = cursor.accept("=") !== undefined;
  if (!isImplicit && !cursor.accept("<-")) cursor.expected("`=` or `<-` after the parameters of a pattern synonym");
  const pattern = parseAnnotatedPattern(cursor);
  const builder =
    !isImplicit && cursor.accept("where") ? parseBlock(cursor, () => parseBuilderClause(cursor, head.name)) : undefined;
  if (builder?.length === 0) cursor.expected(`an equation for \`${head.name}\``);
  return {
    tag: "Synonym",
    ...head,
    twoWay: isImplicit || builder !== undefined,
    pattern,
    builder,
    span: cursor.since(start),
  };
}

function parseHead(cursor: Cursor): { name: string; parameters: string[]; isRecord: boolean } {
  const parameter = (): string => parseDefined(cursor, "var");
  if (nameAhead(cursor) === "var") {
    const [left, operator] = [parameter(), parseOperator(cursor)];
    if (operator.kind !== "con")
      cursor.fail(operator, "The name of a pattern synonym starts with a capital letter or a colon.");
    return { name: defined(cursor, operator), parameters: [left, parameter()], isRecord: false };
  }
  const [name, isRecord] = [parseDefined(cursor, "con"), cursor.at("{")];
  const parameters = isRecord
    ? cursor.list("{", "}", parameter)
    : cursor.many(() => nameAhead(cursor) === "var", parameter);
  return { name, parameters, isRecord };
}

/** The left side of a builder's equation looks just like a pattern. */
function parseBuilderClause(cursor: Cursor, name: string): Clause {
  const start = cursor.peek();
  const left = parsePatternChain(cursor);
  if (left.tag === "PCon" && left.name === name) return parseRightSide(cursor, start, left.args, "=");
  const [link, other] = left.tag === "PChain" ? left.rest : [];
  if (left.tag === "PChain" && link?.operator.tag === "PCon" && link.operator.name === name && !other) {
    return parseRightSide(cursor, start, [left.first, link.operand], "=");
  }
  return cursor.fail(left, `The \`where\` of this pattern synonym can only hold equations for \`${name}\`.`);
}

export function parseComplete(cursor: Cursor): Decl {
  const start = cursor.next();
  const constructors = cursor.separatedBy(",", () =>
    cursor.at("[") ? cursor.next().text + cursor.expect("]").text : parseName(cursor, "con").name,
  );
  if (cursor.accept("::")) parseTypeAtom(cursor);
  closePragma(cursor);
  return { tag: "Complete", constructors, span: cursor.since(start) };
}
