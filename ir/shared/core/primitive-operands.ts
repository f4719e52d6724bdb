/**
 * What each of the runtime's primitives takes. A key has a letter for each operand: `v` for one that must be a value,
 * and `l` for one that may be lazy. A `+` repeats the last letter any number of times.
 */
const PURE: Readonly<Record<string, string>> = {
  l: "cFunction packString parseDouble parseInteger parseSingle raise",
  "l+": "areReady",
  ll: "unpackChunk",
  v: `bitLength channelName countOnes decodeDouble decodeFloat doubleAbs doubleAcos doubleAcosh doubleAsin doubleAsinh
    doubleAtan doubleAtanh doubleCeiling doubleCos doubleCosh doubleExp doubleExpm1 doubleFloor doubleLog doubleLog1p
    doubleNegate doubleRound doubleSin doubleSinh doubleSqrt doubleTan doubleTanh doubleTruncate generalCategory
    identity intNegate intToDouble integerNegate integerToDouble integerToInt integerToWord standardChannel tagOf
    toFloat toForeignBool toForeignCharacter toForeignInteger toForeignUnit toLower toTitle toUpper`,
  vl: "showsDouble showsFloat showsInteger",
  vv: `and32 doubleAdd doubleDiv doubleMul doublePower doubleSub encodeDouble eq ge gt indexArray intAdd intAnd intDiv
    intMod intMul intOr intQuot intRem intSub intXor integerAdd integerAnd integerDiv integerGcd integerMod integerMul
    integerOr integerQuot integerRem integerSub integerXor le lt multiply32 ne or32 peekArray ratioToDouble ratioToFloat
    shiftLeft shiftLeft32 shiftRight wrapSigned wrapUnsigned xor32`,
  vvv: "floatDigits",
};

const EFFECTS: Readonly<Record<string, string>> = {
  "": "cpuMicroseconds endProgram environment flushForForeign programArguments programName",
  l: "evaluate lookupVariable newRef raiseInOrder",
  ll: "createUniqueFile openChannel replaceProgram setVariable throwToCaller",
  llll: "attempt",
  v: `channelPosition channelSize closeChannel commitDraft copyArray flushChannel getBuffering getCharacter getLine
    isAtEnd isChannelBinary isChannelClosed isChannelEchoing isChannelOpen isChannelReadable isChannelSeekable
    isChannelTerminal isChannelWritable nextChunk peekCharacter readRef setLatin1 startContents startDraft`,
  vl: "newArray newBytes newDoubles writeRef writeSharedRef",
  vv: "awaitInput extendDraft putCharacter readArray resizeChannel seekChannel setBinary setBuffering setEcho",
  vvl: "writeArray writeSharedArray",
  vvv: "setNewlines",
};

/** These are effects or not as the foreign declaration says, or are given JavaScript's own values, which no thunk hides. */
const AT_THE_BORDER: Readonly<Record<string, string>> = {
  l: `fromForeignBool fromForeignCharacter fromForeignDouble fromForeignFloat fromForeignInteger fromForeignPointer
    fromForeignString fromForeignUnit`,
  "l+": "callForeign",
  vl: "fromForeignInt fromForeignWord makeCallback",
};

export interface Operands {
  /** For each operand, whether it must be a value. */
  readonly evaluated: readonly boolean[];
  readonly takesMore: boolean;
  /** Undefined if it can be either. */
  readonly effect: boolean | undefined;
}

function entriesOf(table: Readonly<Record<string, string>>, effect: boolean | undefined): [string, Operands][] {
  return Object.entries(table).flatMap(([key, names]) => {
    const evaluated = Array.from(key.replace("+", ""), (letter) => letter === "v");
    return names
      .split(/\s+/)
      .map((name): [string, Operands] => [name, { evaluated, takesMore: key.endsWith("+"), effect }]);
  });
}

export const PRIMITIVES: ReadonlyMap<string, Operands> = new Map([
  ...entriesOf(PURE, false),
  ...entriesOf(EFFECTS, true),
  ...entriesOf(AT_THE_BORDER, undefined),
]);

export function takes({ evaluated, takesMore }: Operands, count: number): boolean {
  return count === evaluated.length || (takesMore && count > evaluated.length);
}
