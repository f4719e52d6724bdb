-- Functions cannot be compared.
module Case where

data Fine = Fine Int deriving Eq

data Handler = Handler (Int -> Int) deriving Eq
