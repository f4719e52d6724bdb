type First p q = p

data Box a b c
  = Plain {payload :: a, note :: First b a}
  | Tagged {payload :: a, tag :: c}
  | Spare {spare :: [a]}
  deriving (Show)

describe :: Box Int b c -> Box String b c
describe box = box {payload = show (payload box)}

main :: IO ()
main = mapM_ (print . describe) [Plain 1 'n', Tagged 2 True]
