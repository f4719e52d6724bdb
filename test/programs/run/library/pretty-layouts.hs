-- Documents of every shape, from a fixed seed.
import Control.Monad.State
import Prelude hiding ((<>))
import Text.PrettyPrint

roll :: Int -> State Int Int
roll sides = state (\seed -> (seed `div` 65536 `mod` sides, (seed * 1103515245 + 12345) `mod` 2147483648))

document :: Int -> State Int Doc
document 0 = (\n -> if n == 0 then empty else text (take (n - 1) "abcde")) <$> roll 7
document depth = roll 14 >>= \shape -> case shape of
  0 -> document 0
  _ | shape < 3 -> nest . subtract 1 <$> roll 9 <*> part
    | shape < 7 -> [(<>), (<+>), ($$), ($+$)] !! (shape - 3) <$> part <*> part
    | otherwise -> [hcat, hsep, vcat, sep, cat, fsep, fcat] !! (shape - 7) <$> (roll 5 >>= (`replicateM` part))
  where part = document (depth - 1)

main :: IO ()
main = do
  print (hang (text "let") 2 (brackets (fsep (punctuate comma (map int [1 .. 30])))))
  forM_ (evalState (replicateM 40 (document 3)) 1) $ \doc ->
    print [renderStyle (Style how width 1.2) doc | (how, width) <- [(PageMode, 8), (ZigZagMode, 20), (LeftMode, 8), (OneLineMode, 8)]]
