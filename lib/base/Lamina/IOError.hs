{-# LANGUAGE NoImplicitPrelude #-}
-- | The exception of input and output.
module Lamina.IOError where

import Lamina.Base
import Lamina.Exception
import Lamina.Prim
import Lamina.Show

type FilePath = String
type IOError = IOException

data IOException = IOError
  { errorKind :: IOErrorType, errorLocation :: String, errorDescription :: String, errorFile :: Maybe FilePath }
  deriving Eq

-- | In the order of @failureKinds@ in the runtime.
data IOErrorType
  = AlreadyExists | NoSuchThing | ResourceBusy | ResourceExhausted | EOF | IllegalOperation | PermissionDenied
  | UserError | InappropriateType | InvalidArgument | ResourceVanished | OtherError
  deriving (Eq, Ord)

instance Show IOErrorType where
  show kind = case kind of
    AlreadyExists -> "already exists"
    NoSuchThing -> "does not exist"
    ResourceBusy -> "resource busy"
    ResourceExhausted -> "resource exhausted"
    EOF -> "end of file"
    IllegalOperation -> "illegal operation"
    PermissionDenied -> "permission denied"
    UserError -> "user error"
    InappropriateType -> "inappropriate type"
    InvalidArgument -> "invalid argument"
    ResourceVanished -> "resource vanished"
    OtherError -> "failed"

instance Show IOException where
  show (IOError kind location description file) =
    maybe "" (++ ": ") file ++ around "" ": " location ++ show kind ++ around " (" ")" description
    where
      around _ _ [] = []
      around before after text = before ++ text ++ after

instance Exception IOException

userError :: String -> IOError
userError message = IOError UserError "" message Nothing

ioError :: IOError -> IO a
ioError = throwIO
