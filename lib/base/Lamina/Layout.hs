-- | Chooses a document's line breaks, by the rules of Hughes, "The design of a pretty-printing library".
module Lamina.Layout (Doc (..), Gap (..), Overlap (..), isEmpty, beside, above, arranged, Piece (..), layOut) where

-- | The first part of each is never empty.
data Doc
  = Empty
  | Text Int String
  | Nest Int Doc
  | Beside Gap Doc Doc
  | Above Overlap Doc Doc
  | Separated Gap Doc [Doc] -- all on one line, or each on its own
  | Filled Gap Doc [Doc] -- as many to a line as fit

data Gap = Touching | Spaced

-- | Whether a short line may share its row with an indented line below it.
data Overlap = MayOverlap | Apart

isEmpty :: Doc -> Bool
isEmpty Empty = True
isEmpty _ = False

beside :: Gap -> Doc -> Doc -> Doc
beside gap left right = if isEmpty left then right else Beside gap left right

above :: Overlap -> Doc -> Doc -> Doc
above overlap upper lower = if isEmpty upper then lower else Above overlap upper lower

arranged :: (Doc -> [Doc] -> Doc) -> [Doc] -> Doc
arranged arrange docs = case filter (not . isEmpty) docs of
  [] -> Empty
  first : others -> arrange first others

-- | A new line carries its indentation. A break within what must be one line makes the layout impossible.
data Piece = Piece Int String | NewLine Int | Impossible

-- | `breaks` counts the new lines, and the choices that went against a single line.
data Cursor = Cursor { lineStart :: !Int, column :: !Int, breaks :: !Int }

-- | Takes the cursor, and gives the rest of the output.
type Rest = Cursor -> [Piece]

-- | Takes a test of whether to keep to one line, given the line's start, the column, and all that would follow.
layOut :: (Int -> Int -> [Piece] -> Bool) -> Doc -> [Piece]
layOut accepts whole = NewLine start : place False 0 whole (const []) (Cursor start start 0)
  where
    start = indentation whole

    -- The cursor is at the document's first character. Its later lines are indented from the margin.
    place :: Bool -> Int -> Doc -> Rest -> Rest
    place isFlat !margin doc rest cursor = case doc of
      Empty -> rest cursor
      Text width text -> emit width text rest cursor
      Nest by inner -> place isFlat (margin + by) inner rest cursor
      Beside gap left right -> opening left (alongside isFlat gap right rest)
      Above overlap upper lower -> opening upper (below overlap lower)
      Separated gap first others ->
        opening first $ choose (alongside True gap (foldr (beside gap) Empty others) rest) $
          below MayOverlap (foldr (above MayOverlap) Empty others)
      Filled gap first others -> opening first (fill gap others cursor)
      where
        opening first continue = place isFlat margin first continue cursor

        below _ Empty now = rest now
        below overlap lower now = moveTo overlap (margin + indentation lower) (place isFlat margin lower rest) now

        moveTo MayOverlap target continue now
          | target > column now = emit (target - column now) (replicate (target - column now) ' ') continue now
        moveTo _ target continue now
          | isFlat = [Impossible]
          | otherwise = NewLine target : continue (Cursor target target (breaks now + 1))

        choose = chooseSince cursor
        chooseSince earlier across down now
          | breaks now > breaks earlier = down now
          | isFlat || accepts (lineStart now) (column now) straight = straight
          | otherwise = down now { breaks = breaks now + 1 }
          where straight = across now

        fill _ [] _ = rest
        fill gap (next : others) earlier = chooseSince earlier
          (alongside True gap next (fill gap others earlier))
          (below MayOverlap (Filled gap next others))

    alongside _ _ Empty rest now = rest now
    alongside isFlat Spaced doc rest now = emit 1 " " (alongside isFlat Touching doc rest) now
    alongside isFlat Touching doc rest now = place isFlat (column now - indentation doc) doc rest now

emit :: Int -> String -> Rest -> Rest
emit width text rest cursor = Piece width text : (rest $! cursor { column = column cursor + width })

-- | Of the first line.
indentation :: Doc -> Int
indentation doc = case doc of
  Nest by inner -> by + indentation inner
  Beside _ first _ -> indentation first
  Above _ first _ -> indentation first
  Separated _ first _ -> indentation first
  Filled _ first _ -> indentation first
  _ -> 0
