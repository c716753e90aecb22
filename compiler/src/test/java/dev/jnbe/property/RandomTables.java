package dev.jnbe.property;

import static dev.jnbe.property.RandomTerms.call;
import static dev.jnbe.property.RandomTerms.group;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One function with many overlapping clauses, rules or both, and calls that nearly match them. */
final class RandomTables {
    private static final int KEYS = 70;
    private static final int QUERIES = 30;

    /** Stands for a variable, until the row is written or instantiated. */
    private static final String HOLE = "@";

    private static final List<String> FILLERS = List.of(
            "a",
            "b",
            "omega",
            "Z",
            "Leaf",
            "Bud",
            "True",
            "False",
            "0",
            "1",
            "K3",
            "(S a)",
            "(S Z)",
            "k1",
            "(k1 a)",
            "(\\v. k1 v)",
            "(\\v. v)",
            "(a + 1)",
            "(later a)",
            "(later a b c)",
            "(fst a)",
            "(fix r n. n)",
            "(Z Z)",
            "(if a then b else Z)",
            "(if a then b else Bud)",
            "(later 1 S Z)");

    private final Dice dice;
    private final int holePercent;
    private final List<Sort> columns;
    private final StringBuilder out = new StringBuilder(Sample.BASICS);
    private final List<String> rows = new ArrayList<>();

    private RandomTables(Dice dice) {
        this.dice = dice;
        this.holePercent = dice.pick(List.of(5, 30, 60, 80));
        this.columns = Stream.generate(() -> Sort.anyData(dice))
                .limit(dice.pick(List.of(1, 2, 3, 5, 12)))
                .toList();
    }

    static Sample sample(Dice dice) {
        return new RandomTables(dice).sample();
    }

    private Sample sample() {
        out.append(IntStream.range(0, KEYS)
                .mapToObj(i -> "K" + i)
                .collect(Collectors.joining(" | ", "data Key = ", "\n")));
        int clauses = dice.pick(List.of(0, 0, 2, 12, 30, 90));
        int rules = clauses > 0 && dice.percent(50) ? 0 : dice.pick(List.of(5, 20, 90));
        out.append(clauses == 0 ? "symbol table\n" : "");
        for (int i = 0; i < clauses + rules; i++) {
            row(i, i >= clauses);
        }
        List<String> queries = Stream.generate(this::query).limit(QUERIES).toList();
        return new Sample(out.toString(), "", queries, dice.percent(10));
    }

    private void row(int number, boolean rule) {
        String row = columns.stream().map(sort -> pattern(sort, 2, rule)).collect(Collectors.joining(" "));
        rows.add(row);
        List<String> variables = new ArrayList<>();
        String left = "table " + row;
        while (left.contains(HOLE)) {
            if (!rule || variables.isEmpty() || dice.percent(85)) {
                variables.add(dice.name("p"));
                left = left.replaceFirst(HOLE, variables.get(variables.size() - 1));
            } else {
                left = left.replaceFirst(HOLE, dice.pick(variables));
            }
        }
        String head = !rule ? "" : variables.isEmpty() ? "rule " : "rule forall " + String.join(" ", variables) + ". ";
        String right = variables.isEmpty() ? "[]" : dice.pick(variables);
        String condition = rule && !variables.isEmpty() && dice.percent(25)
                ? " when " + dice.pick(variables) + dice.pick(" = ", " <> ") + dice.pick("Z", "0", "k1", right)
                : "";
        out.append(head + left + " = (" + number + ", " + right + ")" + condition + "\n");
    }

    private String pattern(Sort sort, int depth, boolean rule) {
        if (depth == 0 || dice.percent(holePercent)) {
            return HOLE;
        } else if (rule && dice.percent(12)) {
            String part = pattern(sort, depth - 1, true);
            return dice.pick(
                    "k1",
                    group("k1", part),
                    group(HOLE, dice.pick("+", "*"), part),
                    group("fst", HOLE),
                    group("later", HOLE, part, HOLE));
        } else if (sort.equals(Sort.INT)) {
            return dice.percent(30) ? "K" + dice.below(KEYS) : integer();
        }
        Sort.Constructor constructor = dice.pick(sort.constructors());
        return call(
                constructor.name(),
                constructor.fields().stream()
                        .map(field -> pattern(field, depth - 1, rule))
                        .toList());
    }

    /** Dense, sparse, and alike in their low 32 or 64 bits. */
    private String integer() {
        String magnitude = dice.percent(85)
                ? String.valueOf(dice.below(dice.pick(List.of(3, KEYS, 100_000))))
                : dice.pick("2147483648", "4294967296", "4294967297", "9223372036854775808", "18446744073709551617");
        return dice.percent(15) ? "(-" + magnitude + ")" : magnitude;
    }

    private String query() {
        String query = "table " + dice.pick(rows);
        String favourite = dice.pick(FILLERS);
        while (query.contains(HOLE)) {
            int hole = query.indexOf(HOLE);
            query = query.substring(0, hole)
                    + (dice.percent(50) ? favourite : dice.pick(FILLERS))
                    + query.substring(hole + 1);
        }
        return query;
    }
}
