package dev.jnbe.property;

import static dev.jnbe.property.RandomTerms.call;
import static dev.jnbe.property.RandomTerms.group;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Programs with more fields, parameters, captures, branches or code than one JVM method or call can hold. */
final class LargePrograms {
    private final Dice dice;
    private final RandomTerms terms;
    private final StringBuilder out = new StringBuilder(Sample.BASICS);
    private final List<String> queries = new ArrayList<>();

    private LargePrograms(Dice dice) {
        this.dice = dice;
        this.terms = new RandomTerms(dice);
    }

    static Sample wide(Dice dice) {
        LargePrograms program = new LargePrograms(dice);
        program.wide(dice.pick(List.of(5, 6, 9, 17, 31, 32, 33, 34, 40, 65, 260)));
        return program.sample();
    }

    static Sample lengthy(Dice dice) {
        LargePrograms program = new LargePrograms(dice);
        program.lengthy(dice.between(60, 250));
        return program.sample();
    }

    private Sample sample() {
        return new Sample(out.toString(), "", queries, false);
    }

    private void wide(int width) {
        List<String> names = dice.names("v", width);
        String all = String.join(" ", names);
        List<String> rest = names.subList(1, width);
        String rotated = String.join(" ", rest) + " " + names.get(0);
        Scope scope = new Scope(
                names.stream().map(name -> new Scope.Entry(name, Sort.INT)).toList());
        String few = terms.term(Sort.INT, scope, 3);
        line("data Wide = None | Wide" + " _".repeat(width));
        line("turn (Wide", all + ") = Wide", rotated);
        line("pick", all, "=", few);
        line("spin n", all, "= if n <= 0 then Wide", all, "else", dice.pick("spin", "twirl"), "(n - 1)", rotated);
        line("twirl n", all, "= spin n", String.join(" ", rest), few);
        line(
                "capture",
                all,
                "= Pair (\\h. h",
                rotated + ") (fix r n. if n <= 0 then [" + String.join(", ", names) + "] else r (n - 1))");
        line("open w = k1 (case w of { None -> 0; Wide", all, "->", few, "})");
        line(
                "chain n",
                String.join(" ", rest),
                "= if n <= 0 then None else Wide",
                String.join(" ", rest),
                "(chain (n - 1)",
                String.join(" ", rest) + ")");
        line("symbol ruled");
        line("rule forall", all + ". ruled", all, "= Wide", rotated, "when", dice.pick(names), "<> 0");
        for (String head :
                List.of("Wide", "pick", "spin 3", "spin a", "capture", "ruled", "g", "(\\" + all + ". " + few + ")")) {
            queries.add(call(head, arguments(width)));
            queries.add(
                    call(group("apply", call(head, arguments(dice.below(width)))), arguments(dice.between(1, width))));
        }
        queries.add(group("turn", group("turn", call("Wide", arguments(width)))));
        queries.add(group("open", call("Wide", arguments(width))));
        queries.add(call("chain 3", arguments(width - 1)));
        queries.add(group("snd", call("capture", arguments(width)), "2"));
        queries.add(call(group("fix r", all + ".", few), arguments(width)));
        queries.addAll(List.of("open", "turn"));
    }

    private List<String> arguments(int count) {
        return Stream.generate(() -> terms.term(Sort.INT, Sample.OPEN, 0))
                .limit(count)
                .toList();
    }

    private void lengthy(int length) {
        Scope parameters = Scope.EMPTY.with("n", Sort.INT).with("m", Sort.INT);
        Scope scope = parameters;
        List<String> bindings = new ArrayList<>();
        List<String> names = dice.names("v", length);
        for (String name : names) {
            bindings.add(name + " = " + group(tame(scope), "% 1000"));
            scope = scope.with(name, Sort.INT);
        }
        line(
                "lets n m = let",
                String.join("; ", bindings),
                "in if n <= 0 then [" + String.join(", ", names) + "] else lets (n - 1)",
                tame(scope));
        line("data Many =", joined(length, i -> "C" + i + " _".repeat(i % 3), " | "));
        for (int i = 0; i < length; i++) {
            line(
                    "clauses",
                    group("C" + i + " _".repeat(i % 3)),
                    "n m =",
                    step("clauses " + group(many(dice.below(length))), parameters));
        }
        line("branches n m = case m of {", joined(length, i -> i + " -> " + step("branches", parameters), "; "), "}");
        line(
                "inner n m = k1 (case m of {",
                joined(length, i -> i + " -> " + terms.term(Sort.INT, parameters, 2), "; "),
                "})");
        line(
                "ladder n m =",
                joined(length, i -> "if m == " + i + " then " + step("ladder", parameters), " else "),
                "else []");
        line("delays n m = [", joined(length * 2, i -> delayed(parameters), ", "), "]");
        line("sum n m =", joined(length * 2, i -> tame(parameters), " + "));
        for (String head : List.of(
                "lets", "branches", "inner", "ladder", "sum", "delays", "clauses " + group(many(dice.below(length))))) {
            queries.add(group(head, String.valueOf(dice.below(5)), String.valueOf(dice.below(length))));
            queries.add(group(head, dice.pick("0", "2", "a"), dice.pick("a", "7", String.valueOf(length - 1))));
        }
    }

    /** Ends under both strategies, so that a long body does too. */
    private String tame(Scope scope) {
        Supplier<String> name =
                () -> scope.find(dice, Sort.INT, false).orElseThrow().text();
        return dice.percent(90)
                ? group(name.get(), dice.pick("+", "-", "*"), terms.integer())
                : group("if", name.get(), "< 2 then", terms.integer(), "else", name.get());
    }

    private String delayed(Scope scope) {
        return switch (dice.below(4)) {
            case 0 -> group("later 1 k1", tame(scope));
            case 1 -> group("m", tame(scope), group("later", tame(scope)));
            case 2 -> group("Tip", group("later 0 (\\i. i + n)", tame(scope), "* m"));
            default -> tame(scope);
        };
    }

    private String step(String self, Scope scope) {
        String call = group(self, "(n - 1)", group(tame(scope), "% 50"));
        return group(
                "if n <= 0 then",
                terms.term(Sort.LIST, scope, 1),
                "else",
                dice.percent(50) ? call : group(tame(scope), "::", call));
    }

    private static String many(int index) {
        return "C" + index + " 0".repeat(index % 3);
    }

    private static String joined(int count, IntFunction<String> element, String separator) {
        return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining(separator));
    }

    private void line(String... words) {
        out.append(String.join(" ", words)).append('\n');
    }
}
