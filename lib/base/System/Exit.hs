module System.Exit (ExitCode (..), exitWith, exitFailure, exitSuccess, die) where

import Lamina.Exception
import Lamina.Handle
import Lamina.IOError

deriving instance Read ExitCode

exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) = ioError (IOError InvalidArgument "exitWith" "ExitFailure 0" Nothing)
exitWith code = throwIO code

exitFailure, exitSuccess :: IO a
exitFailure = exitWith (ExitFailure 1)
exitSuccess = exitWith ExitSuccess

die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
