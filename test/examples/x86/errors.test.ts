import { expect, test } from "vitest";
import { compile } from "./support.ts";

const inMain = (body) => `fn nothing() {} fn half(n: int): int { return n / 2; }\nfn main() {\n${body}\n}`;

/** The ^ in each text marks where its fault is. */
test.each([
  [inMain("print(1 ^& 2);"), "There is no operator &. Did you mean &&?"],
  [inMain("let ^é = 1;"), "The character é cannot stand in a program."],
  [inMain("let x^\u00a0= 1;"), "The character U+00A0 cannot stand in a program."],
  [inMain("print(^12ab);"), "12ab is neither a number nor a name."],
  [inMain("print(^9223372036854775808);"), "9223372036854775808 does not fit in 64 bits."],
  [inMain("let x = 1^\nprint(x);"), "Expected `;` to end the statement, but found the keyword `print`."],
  [inMain("let ^while = 1;"), "Expected a name after `let`, but found the keyword `while`."],
  [inMain("let x^;"), "Expected `=` and a first value for x, but found `;`."],
  [inMain("print(1 + ^);"), "Expected an expression, but found `)`."],
  [inMain("let x = (1 + 2^;"), "Expected `)` to close the `(` of line 3, but found `;`."],
  [inMain("half(1 ^2);"), "Expected `)` or `,` among the arguments, but found `2`."],
  [inMain("print(1 < 2 ^< 3);"), "Comparisons cannot be chained. Join them with &&, or add parentheses."],
  [inMain("let x = 1; ^x == 2;"), "This is not a statement. Only a call or an assignment can stand alone."],
  [inMain("if true ^print(1);"), "Expected `{` to start a block, but found the keyword `print`."],
  ["fn main() {\n  if true {\n}^\n", "Expected `}` to close the block of line 1, but found the end of the file."],
  ["fn f(n: ^long) {}", "Expected `int` or `bool`, but found `long`."],
  ["^print(1);", "Expected `fn` to start a function, but found the keyword `print`."],
  [inMain("let x = ^x;"), "There is no variable x here."],
  [inMain("for i in 0..2 {} ^i = 1;"), "There is no variable i here."],
  [inMain("let f = 1; ^f();"), "There is no function f."],
  ["fn main() {} ^fn main() {}", "There is already a function named main."],
  ["^fn f() {}", "The program has no `fn main()` to start from."],
  [inMain("if true { ^continue; }"), "This continue is not inside a loop."],
  ["fn f(): int { for i in 0..1 { return 1; } ^} fn main() {}", "f can get here without returning its int."],
  [inMain("print(1 + ^true);"), "`+` needs an int, but this is a bool."],
  [inMain("print(true == ^1);"), "`==` needs a bool, but this is an int."],
  [inMain("while ^1 {}"), "`while` needs a bool, but this is an int."],
  [inMain("let x: bool = ^1;"), "x needs a bool, but this is an int."],
  [inMain("let x = 1; x = ^false;"), "x needs an int, but this is a bool."],
  [inMain("let x = ^nothing();"), "x needs a value, but this gives none."],
  [inMain("print(true ? 1 : ^false);"), "To match the other branch, `:` needs an int, but this is a bool."],
  [inMain("half(^nothing());"), "The parameter n of half needs an int, but this gives no value."],
  [inMain("^half(1, 2);"), "half takes 1 argument, but is given 2."],
  [inMain("return ^1;"), "main has no result, so it cannot return this."],
  ["fn f(): bool { ^return; } fn main() {}", "f must return a bool."],
])("a fault is found where it is (%#)", (marked, message) => {
  const before = marked.slice(0, marked.indexOf("^")).split("\n");
  const { program, diagnostics } = compile(marked.replace("^", ""), { compare: true, fuel: 1000 });
  expect(diagnostics).toMatchObject([{ message, span: { line: before.length, column: before.at(-1).length + 1 } }]);
  expect(program).toBeUndefined();
});
