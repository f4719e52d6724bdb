data Point = Point !Int !Double

data Line = Line {-# UNPACK #-} !Point !Point Int

data Chain = Link !Int !Chain | End

main :: IO ()
main = case (Line (Point 1 2) (Point 3 4) undefined, Link 5 End) of
  (Line (Point a _) (Point b _) _, Link c _) -> print (a + b + c)
