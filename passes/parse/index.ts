/** Tokens, layout and syntax. */
import { blankPreamble } from "./blank-preamble.ts";
import { lex } from "./lex.ts";
import { parse } from "./parse.ts";
import { readPragmas } from "./read-pragmas.ts";
import { unlit } from "./unlit.ts";

export const parsePasses = [blankPreamble, unlit, readPragmas, lex, parse] as const;
