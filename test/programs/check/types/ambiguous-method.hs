-- A method's type must mention the class's variable.
module Case where

class Named a where
  name :: String
