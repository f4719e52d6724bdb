/** Reads prefix notation. Text has no tree to follow, so this pass is one function. */
import { defineWholePass, type Node, type Span } from "lamina-nanopass";
import { Surface, Text } from "../languages.ts";

type Expr = Node<Surface, "Expr">;
type Token = { readonly word: string; readonly span: Span };

/** The last token is empty, and marks the end. */
function tokensOf(text: string): Token[] {
  const tokens = text.split("\n").flatMap((row, i) =>
    [...row.matchAll(/[()]|[^\s()]+|$/g)].map(({ 0: word, index }) => ({
      word,
      span: { line: i + 1, column: index + 1, endLine: i + 1, endColumn: index + 1 + word.length },
    })),
  );
  return tokens.filter(({ word }, i) => word !== "" || i === tokens.length - 1);
}

export const parse = defineWholePass({
  name: "parse",
  from: Text,
  to: Surface,
  summary: "Reads the text of a program.",
  run({ text }, context) {
    const tokens = tokensOf(text).reverse();
    const take = (shape: RegExp, what: string): Token => {
      const token = tokens.pop();
      return token && shape.test(token.word) ? token : context.abort(token, "syntax", `Expected ${what} here.`);
    };
    const form = (word: string): Expr => {
      if (word === "+" || word === "-" || word === "*" || word === "<") {
        return { tag: "Binary", operator: word, left: expr(), right: expr() };
      }
      if (word === "let") return { tag: "Let", name: take(/^[a-z]\w*$/, "a name").word, value: expr(), body: expr() };
      if (word === "if") return { tag: "If", test: expr(), yes: expr(), no: expr() };
      return word === "and" ? { tag: "And", left: expr(), right: expr() } : { tag: "Not", operand: expr() };
    };
    const expr = (): Expr => {
      const { word, span } = take(/^(\(|-?\d{1,15}|[a-z]\w*)$/, "an expression");
      if (/^[a-z]/.test(word)) return { tag: "Variable", name: word, span };
      if (word !== "(") return { tag: "Number", value: Number(word), span };
      const inside = form(take(/^([-+*<]|let|if|and|not)$/, "an operator, let, if, and or not").word);
      const { endLine, endColumn } = take(/^\)$/, "a closing parenthesis").span;
      return { ...inside, span: { ...span, endLine, endColumn } };
    };
    const program = expr();
    take(/^$/, "the end of the program");
    return program;
  },
});
