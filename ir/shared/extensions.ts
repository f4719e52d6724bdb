/** The language extensions that the compiler knows, and what each one means for the others. */

const list = (words: string): readonly string[] => words.trim().split(/\s+/);

/** On in every edition of the language. */
const standard = list("ImplicitPrelude MonomorphismRestriction ForeignFunctionInterface");

/** GHC2021, which is the edition that a module gets unless it names another. */
export const modernExtensions = list(`
  BangPatterns BinaryLiterals DeriveFoldable DeriveFunctor DeriveTraversable EmptyCase ExistentialQuantification
  ExplicitForAll FlexibleContexts FlexibleInstances GADTSyntax GeneralizedNewtypeDeriving HexFloatLiterals
  ImportQualifiedPost InstanceSigs KindSignatures MultiParamTypeClasses NumericUnderscores PostfixOperators RankNTypes
  ScopedTypeVariables StandaloneDeriving StandaloneKindSignatures TupleSections TypeApplications TypeOperators`);

export const defaultExtensions: ReadonlySet<string> = new Set([...standard, ...modernExtensions]);

export const optionalExtensions = list(`
  AllowAmbiguousTypes BlockArguments DataKinds DatatypeContexts DuplicateRecordFields FunctionalDependencies GADTs
  LambdaCase MagicHash MonoLocalBinds MultiWayIf NamedFieldPuns NegativeLiterals NPlusKPatterns OverloadedLabels
  OverloadedRecordDot OverloadedRecordUpdate OverloadedStrings PatternSynonyms RecordWildCards StrictData
  UnboxedTuples UndecidableInstances UnicodeSyntax ViewPatterns`);

/** Accepted either way: what they allow is always allowed here, or they only concern GHC's own workings. */
export const harmlessExtensions = list(`
  AutoDeriveTypeable ConstrainedClassMethods CUSKs DeepSubsumption DeriveDataTypeable DeriveLift
  DisambiguateRecordFields DoAndIfThenElse EmptyDataDecls EmptyDataDeriving ExplicitNamespaces FieldSelectors
  JavaScriptFFI NamedWildCards NondecreasingIndentation NullaryTypeClasses PatternGuards RelaxedPolyRec Safe
  StarIsType TraditionalRecordSyntax Trustworthy TypeSynonymInstances Unsafe`);

export const unsupportedExtensions = list(`
  AlternativeLayoutRule ApplicativeDo Arrows CApiFFI ConstraintKinds CPP DefaultSignatures DeriveAnyClass DeriveGeneric
  DerivingStrategies DerivingVia ExtendedDefaultRules ExtendedLiterals GHCForeignImportPrim ImplicitParams
  ImpredicativeTypes IncoherentInstances InterruptibleFFI LexicalNegation LiberalTypeSynonyms LinearTypes
  MonadComprehensions MultilineStrings NoFieldSelectors NoStarIsType NumDecimals OrPatterns OverlappingInstances
  OverloadedLists PackageImports ParallelArrays ParallelListComp PartialTypeSignatures PolyKinds QualifiedDo
  QuantifiedConstraints QuasiQuotes RebindableSyntax RecursiveDo RequiredTypeArguments RoleAnnotations StaticPointers
  Strict TemplateHaskell TemplateHaskellQuotes TransformListComp TypeAbstractions TypeData TypeFamilies
  TypeFamilyDependencies TypeInType UnboxedSums UndecidableSuperClasses UnliftedDatatypes UnliftedFFITypes
  UnliftedNewtypes`);

export const extensionAliases: ReadonlyMap<string, string> = new Map([
  ["GeneralisedNewtypeDeriving", "GeneralizedNewtypeDeriving"],
  ["PatternSignatures", "ScopedTypeVariables"],
  ["PolymorphicComponents", "RankNTypes"],
  ["Rank2Types", "RankNTypes"],
  ["RecordPuns", "NamedFieldPuns"],
]);

/** Switching one on switches these on too. */
export const impliedExtensions: ReadonlyMap<string, readonly string[]> = new Map([
  ["DeriveTraversable", ["DeriveFunctor", "DeriveFoldable"]],
  ["ExistentialQuantification", ["ExplicitForAll"]],
  ["FunctionalDependencies", ["MultiParamTypeClasses"]],
  ["GADTs", ["GADTSyntax", "MonoLocalBinds"]],
  ["RankNTypes", ["ExplicitForAll"]],
  ["ScopedTypeVariables", ["ExplicitForAll"]],
]);

/** What each edition has beyond the standard extensions. */
export const editions: ReadonlyMap<string, readonly string[]> = new Map([
  ["Haskell98", ["NPlusKPatterns", "DatatypeContexts"]],
  ["Haskell2010", ["DatatypeContexts"]],
  ["GHC2021", modernExtensions],
]);

/** Every name that can follow `-X`, but for the `No` forms. */
export const knownExtensions: readonly string[] = [
  ...defaultExtensions,
  ...optionalExtensions,
  ...harmlessExtensions,
  ...unsupportedExtensions,
  ...extensionAliases.keys(),
  ...editions.keys(),
];

export function isOn(module: { readonly extensions: readonly string[] }, extension: string): boolean {
  return defaultExtensions.has(extension)
    ? !module.extensions.includes(`No${extension}`)
    : module.extensions.includes(extension);
}

/** `what` is the subject of the sentence, such as "A view pattern". */
export function needsExtension(what: string, extension: string): string {
  return `${what} needs the extension ${extension}. To enable it, put {-# LANGUAGE ${extension} #-} at the top of the file.`;
}

export function needsUnsupported(what: string, extension: string): string {
  return `${what} needs the extension ${extension}, which Lamina does not support.`;
}
