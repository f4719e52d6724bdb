/** The C functions that `ccall` can reach, with their arities. lib/runtime/foreign-c.ts implements them. */

function taking(arity: number, names: string): [string, number][] {
  return names.split(" ").map((name) => [name, arity]);
}

const math = [
  ...taking(1, "sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh"),
  ...taking(
    1,
    "exp exp2 expm1 log log2 log10 log1p sqrt cbrt fabs floor ceil trunc round rint nearbyint lround llround",
  ),
  ...taking(2, "atan2 pow hypot fmod remainder fmin fmax fdim copysign ldexp scalbn"),
  ...taking(1, "exp10 logb ilogb lrint llrint erf erfc lgamma tgamma"),
];

export const cFunctions: ReadonlyMap<string, number> = new Map([
  ...math,
  ...math.map(([name, arity]): [string, number] => [`${name}f`, arity]),
  ...taking(1, "isnan isinf finite"),
  ...taking(1, "isalnum isalpha isascii isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper"),
  ...taking(1, "isxdigit toascii tolower toupper"),
  ...taking(1, "abs labs llabs srand ffs putchar fflush"),
  ...taking(0, "rand"),
]);
