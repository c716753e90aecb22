package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Keeps each binder's name unless it would capture. It would if what the name means so far is used again before the
 * binder's scope ends; a chain through the uses of each variable and head answers that in constant time.
 */
final class SourceNamer implements Namer {
    private static final int NEVER = Integer.MAX_VALUE;

    private final Flat term;
    private final Spelling spelling;
    private final Map<Integer, String> renamed = new HashMap<>();

    /** What a name means: the position of its binder or of its head's first use, from which the chain is followed. */
    private final Environment<Integer> meanings = new Environment<>();

    /** For each name, the suffix of its innermost renamed binder: the search for a free one starts above it. */
    private final Environment<Integer> suffixes = new Environment<>();

    private final Map<String, Integer> headUses = new HashMap<>();

    /** Where the printed text has each integer and keyword, which a binder of that name would capture. */
    private final Map<String, NavigableSet<Integer>> words = new HashMap<>();

    private Ints nextUse = new Ints();

    SourceNamer(Flat term, Spelling spelling) {
        this.spelling = spelling;
        this.term = term;
        if (mayCapture()) {
            chainUses();
            chooseNames();
        }
    }

    @Override
    public String name(int position, int level) {
        String name = renamed.isEmpty() ? null : renamed.get(position);
        return name == null ? term.binderName(position) : name;
    }

    /** False for the many large results whose few binders all have names of their own. */
    private boolean mayCapture() {
        if (term.names().isEmpty()) {
            return false;
        }
        Set<String> seen = new HashSet<>();
        for (Head head : term.heads()) {
            seen.add(head.name());
        }
        for (int position = 0; position < term.length(); position++) {
            Run.poll();
            if (term.binds(position)) {
                String name = term.binderName(position);
                if (!seen.add(name)
                        || Names.isDigits(name)
                        || Names.isSoftKeyword(name)
                        || isWildcard(position)
                        || spelling.misreads(term, position, name)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void chainUses() {
        nextUse = new Ints(term.length());
        Ints lastUse = new Ints();
        Map<String, Integer> lastHeadUse = new HashMap<>();
        Scopes scopes = new Scopes(term);
        for (int position = 0; position < term.length(); position++) {
            scopes.advance(position);
            nextUse.set(position, NEVER);
            int kind = term.kind(position);
            if (term.binds(position)) {
                while (lastUse.size() >= scopes.depth()) {
                    lastUse.pop();
                }
                lastUse.add(position);
                String name = term.binderName(position);
                if (Names.isDigits(name) || Names.isSoftKeyword(name)) {
                    words.putIfAbsent(name, new TreeSet<>());
                }
            } else if (kind == Flat.VARIABLE) {
                nextUse.set(lastUse.get(term.operand(position)), position);
                lastUse.set(term.operand(position), position);
            } else if (kind == Flat.HEAD) {
                Integer previous = lastHeadUse.put(term.head(position).name(), position);
                if (previous == null) {
                    headUses.put(term.head(position).name(), position);
                } else {
                    nextUse.set(previous, position);
                }
                if (!words.isEmpty() && spelling.standIn(term.head(position)) != null) {
                    addWords(position, spelling.numeral("0"), "case", "of");
                }
            } else if ((kind == Flat.SMALL || kind == Flat.SCALAR)
                    && !words.isEmpty()
                    && !term.scalar(position).isString()) {
                addWords(
                        position,
                        spelling.numeral(term.scalar(position).integer().abs().toString()));
            } else if (kind == Flat.CASE && term.isConditional(position) && spelling.hasIf()) {
                addWords(position, "if", "then", "else");
            } else if (kind == Flat.CASE) {
                addWords(position, "case", "of");
            }
        }
    }

    private void addWords(int position, String... texts) {
        for (String text : texts) {
            NavigableSet<Integer> uses = words.get(text);
            if (uses != null) {
                uses.add(position);
            }
        }
    }

    private void chooseNames() {
        Scopes scopes = new Scopes(term);
        for (int position = 0; position < term.length(); position++) {
            if (!term.binds(position)) {
                continue;
            }
            scopes.advance(position);
            meanings.restore(scopes.depth() - 1);
            suffixes.restore(scopes.depth() - 1);
            String source = term.binderName(position);
            String stem = stem(source, position);
            Integer outer = suffixes.find(stem);
            int suffix = outer == null ? 0 : outer;
            String name = source;
            while (spelling.misreads(term, position, name) || captures(name, position)) {
                name = stem + ++suffix;
                renamed.put(position, name);
            }
            meanings.bind(name, position);
            suffixes.bind(stem, suffix);
        }
    }

    /** What a suffix is added to. No suffix would make a capitalised name a pattern's variable. */
    private String stem(String source, int position) {
        if (isWildcard(position) || (Names.isCapitalised(source) && term.isPatternVariable(position))) {
            return "x";
        }
        return Names.isDigits(source) ? source + "_" : source;
    }

    private boolean isWildcard(int position) {
        return term.kind(position) == Flat.BINDER && term.binderName(position).equals(Expr.Binder.WILDCARD);
    }

    private boolean captures(String name, int position) {
        int end = term.scopeEnd(position);
        NavigableSet<Integer> uses = words.get(name);
        if (uses != null && !uses.subSet(position, end).isEmpty()) {
            return true;
        }
        Integer binder = meanings.find(name);
        if (binder != null) {
            // One pattern must not name two variables alike.
            boolean sibling = term.kind(binder) == Flat.BINDER
                    && term.kind(position) == Flat.BINDER
                    && term.scopeEnd(binder) == end
                    && !name.equals(Expr.Binder.WILDCARD)
                    && isSamePattern(binder, position);
            int use = firstUseAfter(nextUse.get(binder), position);
            nextUse.set(binder, use);
            return sibling || use < end;
        }
        int use = firstUseAfter(headUses.getOrDefault(name, NEVER), position);
        headUses.replace(name, use);
        return use < end;
    }

    private boolean isSamePattern(int earlier, int later) {
        for (int position = earlier; position < later; position++) {
            if (term.kind(position) == Flat.CASE || term.kind(position) == Flat.FIX) {
                return false;
            }
        }
        return true;
    }

    private int firstUseAfter(int known, int position) {
        int use = known;
        while (use < position) {
            use = nextUse.get(use);
        }
        return use;
    }
}
