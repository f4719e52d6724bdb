/** The library's entities that passes mention, under the modules that define them. */

export const Prim = {
  module: "Lamina.Prim",
  Type: "Lamina.Prim.Type",
  Symbol: "Lamina.Prim.Symbol",
  Constraint: "Lamina.Prim.Constraint",
  UnboxedInt: "Lamina.Prim.Int#",
  UnboxedWord: "Lamina.Prim.Word#",
  UnboxedChar: "Lamina.Prim.Char#",
  UnboxedDouble: "Lamina.Prim.Double#",
  UnboxedFloat: "Lamina.Prim.Float#",
  UnboxedInteger: "Lamina.Prim.Integer#",
  World: "Lamina.Prim.World#",
  Int: "Lamina.Prim.Int",
  Word: "Lamina.Prim.Word",
  Char: "Lamina.Prim.Char",
  Double: "Lamina.Prim.Double",
  Float: "Lamina.Prim.Float",
  Integer: "Lamina.Prim.Integer",
  IntBox: "Lamina.Prim.I#",
  WordBox: "Lamina.Prim.W#",
  CharBox: "Lamina.Prim.C#",
  DoubleBox: "Lamina.Prim.D#",
  FloatBox: "Lamina.Prim.F#",
  IntegerBox: "Lamina.Prim.Z#",
  Bool: "Lamina.Prim.Bool",
  False: "Lamina.Prim.False",
  True: "Lamina.Prim.True",
  IO: "Lamina.Prim.IO",
  seq: "Lamina.Prim.seq",
  /** Equality of Double# and of Float#, which answers with 1# or 0#. */
  eqDouble: "Lamina.Prim.==##",
  eqFloat: "Lamina.Prim.eqFloat#",
  /** `a -> Int`: the position of a value's constructor in its declaration, from 0. */
  tagOf: "Lamina.Prim.tagOf",
  /** `Int -> a`: the inverse of `tagOf`, for enumerations. */
  fromTag: "Lamina.Prim.fromTag",
} as const;

export const Base = {
  module: "Lamina.Base",
  Eq: "Lamina.Base.Eq",
  Ord: "Lamina.Base.Ord",
  Functor: "Lamina.Base.Functor",
  Applicative: "Lamina.Base.Applicative",
  Monad: "Lamina.Base.Monad",
  MonadFail: "Lamina.Base.MonadFail",
  IsString: "Lamina.Base.IsString",
  String: "Lamina.Base.String",
  Maybe: "Lamina.Base.Maybe",
  LT: "Lamina.Base.LT",
  EQ: "Lamina.Base.EQ",
  GT: "Lamina.Base.GT",
  equals: "Lamina.Base.==",
  atLeast: "Lamina.Base.>=",
  compare: "Lamina.Base.compare",
  and: "Lamina.Base.&&",
  otherwise: "Lamina.Base.otherwise",
  compose: "Lamina.Base..",
  apply: "Lamina.Base.$",
  append: "Lamina.Base.++",
  fmap: "Lamina.Base.fmap",
  pure: "Lamina.Base.pure",
  ap: "Lamina.Base.<*>",
  bind: "Lamina.Base.>>=",
  andThen: "Lamina.Base.>>",
  fail: "Lamina.Base.fail",
  fromString: "Lamina.Base.fromString",
  /** `foldr` at lists alone. */
  foldrList: "Lamina.Base.foldrList",
  eqString: "Lamina.Base.eqString",
  error: "Lamina.Base.error",
  /** Each of these is `String -> a`, and throws its exception with exactly that message. */
  patternMatchFail: "Lamina.Base.patternMatchFail",
  recordSelectionFail: "Lamina.Base.recordSelectionFail",
  recordConstructionFail: "Lamina.Base.recordConstructionFail",
  noMethodFail: "Lamina.Base.noMethodFail",
  /** Solved by the compiler. Its one method is `typeName :: Proxy a -> String`. */
  Typeable: "Lamina.Base.Typeable",
  typeName: "Lamina.Base.typeName",
  /** Solved by the compiler. Its one method is `symbolText :: Proxy s -> String`. */
  KnownSymbol: "Lamina.Base.KnownSymbol",
} as const;

export const Numbers = {
  module: "Lamina.Num",
  Num: "Lamina.Num.Num",
  Enum: "Lamina.Num.Enum",
  Bounded: "Lamina.Num.Bounded",
  Real: "Lamina.Num.Real",
  Integral: "Lamina.Num.Integral",
  Fractional: "Lamina.Num.Fractional",
  RealFrac: "Lamina.Num.RealFrac",
  Floating: "Lamina.Num.Floating",
  RealFloat: "Lamina.Num.RealFloat",
  Ratio: "Lamina.Num.Ratio",
  minus: "Lamina.Num.-",
  negate: "Lamina.Num.negate",
  fromInteger: "Lamina.Num.fromInteger",
  toInteger: "Lamina.Num.toInteger",
  fromRational: "Lamina.Num.fromRational",
  toRational: "Lamina.Num.toRational",
  fromIntegral: "Lamina.Num.fromIntegral",
  realToFrac: "Lamina.Num.realToFrac",
  enumFrom: "Lamina.Num.enumFrom",
  enumFromThen: "Lamina.Num.enumFromThen",
  enumFromTo: "Lamina.Num.enumFromTo",
  enumFromThenTo: "Lamina.Num.enumFromThenTo",
  /** `scaledRational significand radix exponent`, all Integers: the value of a fractional literal. */
  scaledRational: "Lamina.Num.scaledRational",
} as const;

/** The loops that fuse-lists works on. Each fold takes its step, its first or last value, and then its source. */
export const Lists = {
  foldr: Base.foldrList,
  foldl: "Lamina.List.foldlList'",
  range: "Lamina.Num.intRange",
  foldrRange: "Lamina.Num.foldrRange",
  foldlRange: "Lamina.Num.foldlRange'",
  zip: "Lamina.List.zip",
  foldrZip: "Lamina.List.foldrZip",
  foldlZip: "Lamina.List.foldlZip'",
  foldrNumbered: "Lamina.List.foldrNumbered",
  foldlNumbered: "Lamina.List.foldlNumbered'",
} as const;

export const Derivable = {
  Show: "Lamina.Show.Show",
  Read: "Lamina.Read.Read",
  Ix: "Data.Ix.Ix",
  Foldable: "Data.Foldable.Foldable",
  Traversable: "Data.Traversable.Traversable",
} as const;

export const Records = {
  HasField: "GHC.Records.HasField",
  getField: "GHC.Records.getField",
  fromLabel: "GHC.OverloadedLabels.fromLabel",
} as const;

/** A pointer's type and its one constructor have the same name. */
export const Foreign = {
  Ptr: "Foreign.Ptr.Ptr",
  FunPtr: "Foreign.Ptr.FunPtr",
  /** `IO a -> IO a`: lets an exception out to JavaScript as an Error. */
  reportToCaller: "Lamina.Foreign.reportToCaller",
} as const;

/** The types whose values are never thunks. A `#` at the end of a name is only a custom, which users may follow too. */
export const unliftedTypes: ReadonlySet<string> = new Set([
  ...[Prim.UnboxedInt, Prim.UnboxedWord, Prim.UnboxedChar, Prim.UnboxedDouble, Prim.UnboxedFloat, Prim.UnboxedInteger],
  Prim.World,
  "Data.IORef.Ref#",
  "Data.STRef.Cell#",
  "Foreign.Ptr.Addr#",
  "Lamina.Array.Cells.Array#",
  "Lamina.Bookmark.Cell#",
  "Lamina.Handle.Channel#",
  "Lamina.Handle.Draft#",
  "Lamina.List.Tournament.Places#",
]);

export const Natural = "Numeric.Natural.Natural";

/** Each is `data T = Box Int#` (or `Word#`), holding a value already narrowed to its width. */
export const fixedWidthTypes = new Map<string, { box: string; bits: number; signed: boolean }>([
  [Prim.Int, { box: Prim.IntBox, bits: 64, signed: true }],
  [Prim.Word, { box: Prim.WordBox, bits: 64, signed: false }],
  ...[8, 16, 32, 64].flatMap((bits) => [
    [`Data.Int.Int${bits}`, { box: `Data.Int.I${bits}#`, bits, signed: true }] as const,
    [`Data.Word.Word${bits}`, { box: `Data.Word.W${bits}#`, bits, signed: false }] as const,
  ]),
]);

/** `IO a -> IO Int`: runs a program's `main`, reports what it throws, and gives the exit status. */
export const RUN_MAIN = "Lamina.Main.runMain";
