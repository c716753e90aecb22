-- church.lam in higher-order abstract syntax. Compile it as it is for lazy evaluation, or with -XStrict.
-- Arguments: the name of the workload, and the two factors that make ten.
module Main (main) where

import Control.Exception (evaluate)
import Control.Monad (unless)
import GHC.Clock (getMonotonicTime)
import System.Environment (getArgs)
import System.Exit (die)
import System.IO (stderr)
import Text.Printf (hPrintf)

data Value = Level !Int | Stuck Value Value | Function (Value -> Value)

data Term = Variable !Int | Apply !Term !Term | Lambda !Term

infixl 9 #

(#) :: Value -> Value -> Value
Function f # argument = f argument
neutral # argument = Stuck neutral argument

quote :: Int -> Value -> Term
quote _ (Level level) = Variable level
quote depth (Stuck f argument) = Apply (quote depth f) (quote depth argument)
quote depth (Function f) = Lambda (quote (depth + 1) (f (Level depth)))

convertible :: Int -> Value -> Value -> Bool
convertible _ (Level a) (Level b) = a == b
convertible depth (Stuck f a) (Stuck g b) = convertible depth f g && convertible depth a b
convertible depth (Function f) (Function g) = convertible (depth + 1) (f (Level depth)) (g (Level depth))
convertible _ _ _ = False

size :: Int -> Term -> Int
size n (Variable _) = n + 1
size n (Apply f argument) = (size $! size n f) argument
size n (Lambda body) = size (n + 1) body

two, five :: Value
two = Function $ \s -> Function $ \z -> s # (s # z)
five = Function $ \s -> Function $ \z -> s # (s # (s # (s # (s # z))))

times :: Value -> Value -> Value
times a b = Function $ \s -> Function $ \z -> a # (b # s) # z

next, tenMillion, tree :: Value -> Value
next a = Function $ \s -> Function $ \z -> s # (a # s # z)
tenMillion ten = let hundred = times ten ten in times (times (times hundred hundred) hundred) ten
tree ten = next (next (times two ten)) # grow # leaf
  where
    grow = Function $ \t -> Function $ \l -> Function $ \n -> n # (t # l # n) # (t # l # n)
    leaf = Function $ \l -> Function $ \_ -> l

timed :: (() -> a) -> IO a
timed compute = do
  start <- getMonotonicTime
  result <- evaluate (compute ())
  end <- getMonotonicTime
  hPrintf stderr "query: %.3f ms\n" (1000 * (end - start))
  return result
{-# NOINLINE timed #-}

main :: IO ()
main = do
  [workload, first, second] <- getArgs
  let numeral name = if name == "two" then two else five
      (a, b) = (numeral first, numeral second)
      normalise build = timed (\_ -> quote 0 (build (times a b))) >>= print . size 0
      compared build = do
        equal <- timed (\_ -> convertible 0 (build (times a b)) (build (times b a)))
        unless equal (die "not convertible")
  case workload of
    "numeral-equal" -> compared tenMillion
    "numeral" -> normalise tenMillion
    "tree-equal" -> compared tree
    _ -> normalise tree
