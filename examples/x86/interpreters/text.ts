/** Text means what its tree does. So a lexer or parser that is put in place of the usual one can be judged too. */
import type { Program } from "lamina-nanopass";
import type { Source, Surface, Tokens } from "../languages/parse.ts";
import { unlessFaulty } from "../syntax/fault.ts";
import { tokenise } from "../syntax/lexer.ts";
import { parseProgram } from "../syntax/parser.ts";
import { runMain } from "./tree.ts";
import { interpreterInWorld, type World } from "./world.ts";

function runParsed(parse: () => Program<Surface>, world: World): void {
  runMain(
    unlessFaulty(parse, (fault) => world.machine.fail(fault.message)),
    world,
  );
}

export const runSource = interpreterInWorld(({ text }: Program<Source>, world) =>
  runParsed(() => parseProgram(tokenise(text)), world),
);

export const runTokens = interpreterInWorld((tokens: Program<Tokens>, world) =>
  runParsed(() => parseProgram(tokens), world),
);
