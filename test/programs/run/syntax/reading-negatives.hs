-- A negative number reads at any precedence, in parentheses or not.
import Text.Read
main = do
  print (map readMaybe ["Just -2", "Just (-2)", "Just ((- 2))"] :: [Maybe (Maybe Int)])
  print (map readMaybe ["Just -2", "Just (-2.5)"] :: [Maybe (Maybe Double)])
  print [readsPrec d "-2" :: [(Int,String)] | d <- [6,7,11]]
