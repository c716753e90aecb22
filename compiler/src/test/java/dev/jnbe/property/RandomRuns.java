package dev.jnbe.property;

import java.util.ArrayList;
import java.util.List;

/**
 * Loops over unary numbers that drop and add cells in many ways, of which only some can stride. Their arguments are
 * closed, open, endless, half evaluated or of the wrong type.
 */
final class RandomRuns {
    private static final List<String> PARAMETERS = List.of("x", "y", "z");

    private final Dice dice;
    private final StringBuilder out = new StringBuilder("""
            data Nat = Z | S Nat
            data Chain = End | Link Chain
            nat k t = if k == 0 then t else S (nat (k - 1) t)
            chain k = if k == 0 then End else Link (chain (k - 1))
            spin x = spin x
            """);

    private RandomRuns(Dice dice) {
        this.dice = dice;
    }

    static Sample sample(Dice dice) {
        return new RandomRuns(dice).sample();
    }

    private Sample sample() {
        List<String> functions = new ArrayList<>();
        List<String> queries = new ArrayList<>();
        int split = 0;
        for (int group = 0; group < 4; group++) {
            split = out.length();
            List<String> peers = dice.names("f", dice.percent(30) ? 2 : 1);
            peers.forEach(name -> define(name, peers));
            functions.addAll(peers);
            for (int i = 0; i < 6; i++) {
                queries.add(call(dice.pick(peers), functions, 1));
            }
        }
        return new Sample(out.substring(0, split), out.substring(split), queries, false);
    }

    private void define(String name, List<String> peers) {
        int form = dice.below(4);
        if (form == 0) {
            String again = round(dice.pick(peers) + " %s %s %s", "x1", "y", "z");
            out.append(name + " x y z = case x of { S x1 -> " + again + "; Z -> " + end() + " }\n");
            return;
        } else if (form == 1) {
            String again = round("go %2$s %3$s %1$s", "x1", "y", "z");
            out.append(
                    name + " p q r = (fix go y z x. case x of { Z -> " + end() + "; S x1 -> " + again + " }) q r p\n");
            return;
        }
        String prefix = form == 2 ? "" : "rule forall x y z. ";
        out.append(form == 2 ? "" : "symbol " + name + "\n");
        int numerals = dice.percent(30) ? dice.between(4, 9) : dice.below(3);
        int loopAt = dice.percent(70) ? numerals : dice.below(numerals + 1);
        for (int i = 0; i <= numerals; i++) {
            if (i == loopAt) {
                List<Integer> depths = List.of(dice.between(1, 3), dice.below(3), dice.percent(80) ? 0 : 1);
                List<String> passed = new ArrayList<>();
                out.append(prefix + name);
                for (int p = 0; p < 3; p++) {
                    out.append(" " + cells("S", depths.get(p), PARAMETERS.get(p)));
                    passed.add(cells(
                            "S",
                            dice.percent(75) || depths.get(p) == 0 ? 0 : dice.below(depths.get(p)),
                            PARAMETERS.get(p)));
                }
                out.append(" = " + round(dice.pick(peers) + " %s %s %s", passed.get(0), passed.get(1), passed.get(2))
                        + "\n");
            } else {
                out.append(
                        prefix + name + " " + cells("S", i, "Z") + " y z = (" + i + ", " + dice.pick("y", "z") + ")\n");
            }
        }
        out.append(prefix + name + " x y z = " + end() + "\n");
    }

    private String round(String call, String first, String second, String third) {
        boolean swaps = dice.percent(12);
        String accumulator = cells(dice.pick("S", "S", "Link"), dice.below(3), swaps ? second : third);
        return cells(
                dice.pick("S", "S", "Link"),
                dice.below(3),
                "(" + call.formatted(first, swaps ? third : second, accumulator) + ")");
    }

    private String end() {
        return dice.pick("y", "z", "S z", "(y, z)", "Z", "(x, (y, z))");
    }

    private static String cells(String constructor, int count, String base) {
        return ("(" + constructor + " ").repeat(count) + base + ")".repeat(count);
    }

    private String call(String function, List<String> functions, int depth) {
        return function + " " + number(functions, depth) + " " + number(functions, depth) + " " + number(functions, 0);
    }

    private String number(List<String> functions, int depth) {
        if (depth > 0 && dice.percent(30)) {
            return "(" + call(dice.pick(functions), functions, depth - 1) + ")";
        }
        String base = dice.percent(70) ? "Z" : dice.pick("b", "(spin 0)", "(chain 3)", "7", "(nat 4 b)");
        return dice.percent(50) ? cells("S", dice.below(14), base) : "(nat " + dice.below(70) + " " + base + ")";
    }
}
