/** Foreign imports whose results are exact, and exports that come back in through them. */
import { callTo } from "../calls.ts";
import { app, beyondGhc, binder, hs, imports, items, use } from "../code.ts";
import { type Form, form } from "../form.ts";
import { readSignature } from "../signature.ts";
import { functionOf, INT } from "../standard-types.ts";
import { signature } from "../types.ts";

const TOPICS = "foreign ForeignImport Foreign";

const IMPORTS = [
  ["ccall", "math.h fabs", "Double -> Double"],
  ["ccall unsafe", "static math.h floor", "Double -> Double"],
  ["ccall safe", "fmod", "Double -> Double -> Double"],
  ["ccall", "ceilf", "Float -> Float"],
  ["ccall", "sqrt", "Double -> IO Double"],
  ["javascript", "$1 - $2", "Double -> Double -> Double"],
  ["javascript", "$1 * 2n - $2", "Integer -> Integer -> Integer"],
  ["javascript", "$1 ? $2 : $3", "Bool -> Int -> Int -> Int"],
  ["javascript", "(a, b) => a < b", "Int -> Int -> Bool"],
  ["javascript", "$1", "Char -> Char"],
  ["javascript", "$1", "Word -> IO Word"],
  ["javascript", "String($1)", "Integer -> [Char]"],
] as const;

const imported = IMPORTS.map(([convention, entity, written]) => {
  const { type } = readSignature(written);
  return form(written.replace(/.*-> /, ""), 0.5, TOPICS, (scope, result) => {
    const name = scope.draft.uniqueName("imported");
    const mark = convention === "javascript" ? beyondGhc("foreign import javascript") : "";
    scope.draft.declare(name, hs`foreign import ${convention} "${entity}" ${signature(binder(name), type)}${mark}`);
    return callTo(scope, { name, type, variables: [] }, result);
  });
});

const roundTrip = form("Int", 0.5, `${TOPICS} ForeignExport Export desugar-foreign-exports`, (scope) => {
  const { draft } = scope;
  const [own, back, entity] = [draft.uniqueName("own"), draft.uniqueName("back"), `twice${draft.nextNumber()}`];
  const type = functionOf([INT, INT], INT);
  // An exception cannot cross C, so the exported function is one that has none.
  draft.declare(
    back,
    items(
      hs`${binder(own)} a b = a - 2 * b :: Int`,
      hs`foreign export ccall "${entity}" ${signature(use(own), type)}`,
      hs`foreign import ccall "${entity}" ${signature(binder(back), type)}`,
    ),
  );
  return callTo(scope, { name: back, type, variables: [] }, INT);
});

const pointer = form("Double", 0.5, `${TOPICS} Dynamic`, (scope, type) => {
  const [address, call] = [scope.draft.uniqueName("address"), scope.draft.uniqueName("call")];
  const pointerType = hs`FunPtr (Double -> Double)${imports("Foreign.Ptr")}`;
  scope.draft.declare(
    call,
    items(
      hs`foreign import ccall "&fabs" ${binder(address)} :: ${pointerType}`,
      hs`foreign import ccall "dynamic" ${binder(call)} :: ${pointerType} -> Double -> Double`,
    ),
  );
  return app`${use(call)} ${use(address)} ${scope.term(type)}`;
});

export const foreign: readonly Form[] = [...imported, roundTrip, pointer];
