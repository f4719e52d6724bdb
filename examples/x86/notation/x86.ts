/** Instructions in AT&T syntax: the source comes first, and the destination last. */
import type { Notation } from "lamina-nanopass";
import type { Conventional, Selected } from "../languages/select.ts";
import { commas } from "./layout.ts";

const MNEMONICS = { "+": "addq", "-": "subq", "*": "imulq" };

export const selectedNotation: Notation<Selected> = {
  Move: ({ from, to }, print) => ["movq ", print(from), ", ", print(to)],
  Apply: ({ operator, from, to }, print) => [MNEMONICS[operator], " ", print(from), ", ", print(to)],
  Negate: ({ to }, print) => ["negq ", print(to)],
  Extend: () => "cqto",
  Divide: ({ by }, print) => ["idivq ", print(by)],
  Call: ({ callee, args, to }, print) => [
    "call ",
    callee,
    "(",
    commas(args.map((arg) => print(arg))),
    "), ",
    print(to),
  ],
  Integer: ({ value }) => `$${value}`,
  Register: ({ name }) => `%${name}`,
};

export const conventionalNotation: Notation<Conventional> = {
  Call: ({ callee, arity }) => `call ${callee}/${arity}`,
  Return: () => "ret",
  Incoming: ({ index }) => `incoming[${index}]`,
  Outgoing: ({ index }) => `outgoing[${index}]`,
};
