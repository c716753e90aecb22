package dev.jnbe.bench.export;

import dev.jnbe.bench.export.Specification.Signature;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes a specification as a Haskell program that times its queries and prints the names in their results. With
 * {@code Timing.hs} appended, it can be compiled as it is, or with {@code -XStrict -DSTRICT}.
 */
final class HaskellExport {
    private static final String PREAMBLE = """
            {-# LANGUAGE CPP #-}
            module Main (main) where
            import Control.Exception (evaluate)
            import Data.ByteString.Builder (Builder, hPutBuilder, string7)
            import GHC.Clock (getMonotonicTime)
            import System.Environment (getArgs)
            import System.IO (stderr, stdout)
            import Text.Printf (hPrintf)

            -- A query runs, and gives the action that prints its result.
            query :: (a -> ()) -> (a -> Builder) -> (Int -> a) -> Int -> IO (IO ())
            query force names compute run = do
              result <- evaluate (compute run)
            #ifndef STRICT
              evaluate (force result)
            #endif
              return (hPutBuilder stdout (names result <> string7 "\\n"))
            {-# NOINLINE query #-}

            main :: IO ()
            main = do
              times <- mapM (\\each -> timed (each 0) >>= \\(seconds, output) -> output >> return seconds) queries
              report "query" (sum times)
              periods <- getArgs
              warm periods (\\run -> mapM_ ($ run) queries)

            queries :: [Int -> IO (IO ())]
            queries =
            """;

    private final Specification specification;
    private final StringBuilder out = new StringBuilder(PREAMBLE);

    HaskellExport(Specification specification) {
        this.specification = specification;
    }

    String text() {
        specification
                .queries()
                .forEach(query -> out.append(
                        "  query force_%1$s names_%1$s (\\run -> %2$s) :\n".formatted(query.sort(), anew(query))));
        out.append("  []\n");
        specification.constructors().forEach(this::declare);
        Procedures.of(specification).forEach(this::define);
        return out.toString();
    }

    private void declare(String sort, List<Signature> constructors) {
        StringJoiner alternatives = new StringJoiner(" | ", "\ndata " + type(sort) + " = ", " deriving Eq\n");
        StringBuilder force = new StringBuilder();
        StringBuilder names = new StringBuilder();
        for (Signature constructor : constructors) {
            StringBuilder alternative = new StringBuilder(constructor.name());
            StringBuilder pattern = new StringBuilder(constructor.name());
            StringJoiner forced = new StringJoiner(" `seq` ").setEmptyValue("()");
            StringBuilder printed = new StringBuilder("string7 \"" + constructor.name() + " \"");
            for (int i = 0; i < constructor.arguments().size(); i++) {
                String field = constructor.arguments().get(i);
                alternative.append(' ').append(type(field));
                pattern.append(" x").append(i);
                forced.add("force_" + field + " x" + i);
                printed.append(" <> names_").append(field).append(" x").append(i);
            }
            alternatives.add(alternative);
            force.append("force_%s (%s) = %s\n".formatted(sort, pattern, forced));
            names.append("names_%s (%s) = %s\n".formatted(sort, pattern, printed));
        }
        out.append(alternatives).append(force).append(names);
    }

    private void define(Procedure procedure) {
        out.append('\n').append(procedure.name()).append(" :: ");
        procedure.parameters().forEach(parameter -> out.append(type(parameter.sort()))
                .append(" -> "));
        out.append(type(procedure.result())).append('\n');
        out.append("%s%s = case %s of\n"
                .formatted(procedure.name(), arguments(procedure.parameters()), tuple(procedure.parameters())));
        procedure.arms().forEach(arm -> out.append("  %s -> %s\n".formatted(tuple(arm.patterns()), body(arm.body()))));
        out.append("  _ -> ").append(body(new Procedure.Stuck())).append('\n');
    }

    private static String body(Procedure.Body body) {
        if (body instanceof Procedure.Let let) {
            return "(let { %s = %s } in %s)".formatted(let.variable().name(), term(let.value()), body(let.rest()));
        } else if (body instanceof Procedure.If test) {
            String form =
                    test.right().isConstant() ? "(case %s of { %s -> %s; _ -> %s })" : "(if %s == %s then %s else %s)";
            return form.formatted(term(test.left()), term(test.right()), body(test.equal()), body(test.different()));
        }
        return body instanceof Procedure.Return result
                ? term(result.value())
                : "errorWithoutStackTrace \"no rule applies\"";
    }

    private static String type(String sort) {
        return "T" + sort;
    }

    private static String term(Tree term) {
        return term.arguments().isEmpty() ? term.name() : "(" + term.name() + arguments(term.arguments()) + ")";
    }

    /** A closed term, no part of which GHC can turn into a constant. */
    private static String anew(Tree term) {
        return term.arguments().isEmpty()
                ? "(anew run " + term.name() + ")"
                : term.arguments().stream()
                        .map(HaskellExport::anew)
                        .collect(Collectors.joining(" ", "(" + term.name() + " ", ")"));
    }

    private static String arguments(List<Tree> terms) {
        return terms.stream().map(term -> " " + term(term)).collect(Collectors.joining());
    }

    private static String tuple(List<Tree> terms) {
        return terms.stream().map(HaskellExport::term).collect(Collectors.joining(", ", "(", ")"));
    }
}
