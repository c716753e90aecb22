package dev.jnbe.compiler.slips;

import dev.jnbe.compiler.resolve.Declarations;
import dev.jnbe.compiler.resolve.Definition;
import dev.jnbe.compiler.resolve.Resolved;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.text.Names;
import dev.jnbe.runtime.text.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the free variables of queries that are one keystroke from a declared name. Ordinary variables are often that
 * near to one too, so the less a name looks like a variable, the more keystrokes count.
 */
final class Misspellings {
    private static final int MIN_LENGTH = 4;
    /** From this length on, two words seldom differ in just one letter. */
    private static final int LONG_NAME = 6;
    /** Generated programs have very many names of both kinds, and no slips of the finger. */
    private static final int MAX_COMPARISONS = 200_000;

    private enum Slip {
        CASE,
        SWAP,
        /** One is wrong, missing or extra. */
        LETTER
    }

    private final Resolved program;
    private @Nullable List<String> declared;
    private int comparisons;

    Misspellings(Resolved program) {
        this.program = program;
    }

    void find(Resolved.Query query, List<Problem> warnings) {
        Set<String> seen = new HashSet<>();
        for (Expr.Name name : query.free()) {
            if (name.text().length() < MIN_LENGTH - 1 || comparisons > MAX_COMPARISONS || !seen.add(name.text())) {
                continue;
            }
            for (String candidate : declared()) {
                comparisons++;
                Slip slip = slip(name.text(), candidate);
                if (slip != null && isLikely(slip, name.text(), candidate, query)) {
                    warnings.add(Problem.warning(
                            query.item().place().source().at(name.at()),
                            "`" + name.text() + "` is a free variable; did you mean `" + candidate + "`?"));
                    break;
                }
            }
        }
    }

    private List<String> declared() {
        if (declared == null) {
            declared = new ArrayList<>();
            for (Definition definition : program.declarations().all()) {
                declared.add(definition.name);
            }
            for (Unit unit : program.loaded().linkage().units()) {
                for (Symbol symbol : unit.symbols()) {
                    declared.add(symbol.name());
                }
            }
            declared.addAll(List.of(Head.FALSE, Head.TRUE, Head.CONS, Head.PAIR));
        }
        return declared;
    }

    private static @Nullable Slip slip(String name, String candidate) {
        int shorter = Math.min(name.length(), candidate.length());
        int longer = Math.max(name.length(), candidate.length());
        if (longer < MIN_LENGTH || longer - shorter > 1 || name.equals(candidate)) {
            return null;
        } else if (name.equalsIgnoreCase(candidate)) {
            return Slip.CASE;
        }
        int start = 0;
        while (start < shorter && name.charAt(start) == candidate.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter
                && name.charAt(name.length() - 1 - end) == candidate.charAt(candidate.length() - 1 - end)) {
            end++;
        }
        String typed = name.substring(start, name.length() - end);
        String meant = candidate.substring(start, candidate.length() - end);
        if (!areLetters(typed) || !areLetters(meant)) {
            // Digits and primes tell the members of a family apart.
            return null;
        } else if (typed.length() <= 1 && meant.length() <= 1) {
            return Slip.LETTER;
        }
        return typed.length() == 2
                        && meant.equals(new StringBuilder(typed).reverse().toString())
                ? Slip.SWAP
                : null;
    }

    private static boolean areLetters(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isLetter(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean isLikely(Slip slip, String name, String candidate, Resolved.Query query) {
        Declarations.Meaning meaning = program.declarations().find(candidate, query.file());
        if (meaning == null) {
            return false;
        } else if (slip == Slip.SWAP || (Names.isCapitalised(name) && !meaning.builtin())) {
            return true;
        } else if (meaning.builtin()) {
            // The program has not chosen these names, so its variables may well be near them.
            return slip == Slip.LETTER
                    && candidate.length() > MIN_LENGTH
                    && (Names.isCapitalised(name) || isApplied(name, query));
        } else if (isApplied(name, query)) {
            return meaning.arity() > 0 || meaning.kind() != Heading.Kind.CONSTRUCTOR;
        }
        boolean plural = name.equals(candidate + "s") || candidate.equals(name + "s");
        return slip == Slip.CASE ? meaning.arity() == 0 : name.length() >= LONG_NAME && !plural;
    }

    private boolean isApplied(String name, Resolved.Query query) {
        ArrayDeque<Expr> pending = new ArrayDeque<>(query.item().queried());
        while (!pending.isEmpty()) {
            Run.poll();
            comparisons++;
            Expr node = pending.pop();
            if (node instanceof Expr.Apply apply
                    && apply.function() instanceof Expr.Name function
                    && function.text().equals(name)) {
                return true;
            }
            pending.addAll(node.parts());
        }
        return false;
    }
}
