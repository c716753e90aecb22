
-- The end of every Haskell program of the harness.

-- Makes a value depend on the number of the run, so that GHC cannot keep one run's work for the next.
anew :: Int -> a -> a
anew run value = if run < 0 then errorWithoutStackTrace "no such run" else value
{-# NOINLINE anew #-}

timed :: IO a -> IO (Double, a)
timed action = do
  start <- getMonotonicTime
  result <- action
  end <- getMonotonicTime
  return (end - start, result)
{-# NOINLINE timed #-}

report :: String -> Double -> IO ()
report what seconds = hPrintf stderr "%s: %.6f ms\n" what (1000 * seconds)

-- Given the milliseconds to warm up and to measure for, reports the mean time of a run.
warm :: [String] -> (Int -> IO ()) -> IO ()
warm [warmUp, period] action = repeatFor (read warmUp) 0 0 >> repeatFor (read period) 0 0 >>= report "warm"
  where
    repeatFor :: Double -> Int -> Double -> IO Double
    repeatFor millis runs seconds
      | 1000 * seconds >= millis = return (seconds / fromIntegral runs)
      | otherwise = timed (action (runs + 1)) >>= \(more, _) -> repeatFor millis (runs + 1) (seconds + more)
warm _ _ = return ()
{-# NOINLINE warm #-}
