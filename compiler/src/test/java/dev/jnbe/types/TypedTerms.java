package dev.jnbe.types;

import dev.jnbe.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Makes random terms of a given type, as text. They terminate: all their recursion is structural. */
final class TypedTerms {
    static final String PROGRAM = """
            data Nat = Z | S Nat
            symbol any : a
            symbol hide : a -> Int
            swap (a, b) = (b, a)
            rec base step Z = base
            rec base step (S n) = step (rec base step n)
            map f [] = []
            map f (x :: xs) = f x :: map f xs
            rule forall f g xs. map f (map g xs) = map (\\x. f (g x)) xs
            """;

    private static final Type INT = Type.named("Int");
    private static final Type NAT = Type.named("Nat");

    private final SplittableRandom random;
    private final boolean pairs;
    private final List<Type> scope = new ArrayList<>();

    TypedTerms(long seed, boolean pairs) {
        this.random = new SplittableRandom(seed);
        this.pairs = pairs;
    }

    Type type(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 8)) {
            case 0 -> Type.named("a");
            case 1 -> INT;
            case 2 -> NAT;
            case 3 -> Type.named("List", type(depth - 1));
            case 4, 5 -> pairs ? pair(type(depth - 1), type(depth - 1)) : type(depth);
            default -> Type.function(type(depth - 1), type(depth - 1));
        };
    }

    private static Type pair(Type first, Type second) {
        return Type.named("Pair", first, second);
    }

    String term(Type type, int depth) {
        if (depth == 0) {
            return leaf(type);
        }
        int below = depth - 1;
        Type other = type(1);
        String next = "v" + scope.size();
        return "("
                + switch (random.nextInt(pairs ? 16 : 13)) {
                    case 0 -> term(Type.function(other, type), below) + " " + term(other, below);
                    case 1 -> "let " + next + " = " + term(other, below) + " in " + under(type, below, other);
                    case 2 -> "let same x = x in same same " + term(type, below);
                    case 3 ->
                        "if " + term(INT, below) + " < 1 then " + term(type, below) + " else " + term(type, below);
                    case 4 ->
                        "case " + term(NAT, below) + " of { Z -> " + term(type, below) + "; S " + next + " -> "
                                + under(type, below, NAT) + " }";
                    case 5 ->
                        "rec " + term(type, below) + " " + term(Type.function(type, type), below) + " " + leaf(NAT);
                    case 6 ->
                        "(fix r n. case n of { Z -> " + term(type, below) + "; S m -> let " + next + " = r m in "
                                + under(type, below, type) + " }) " + leaf(NAT);
                    case 7 -> leaf(type);
                    case 13 -> "fst " + term(pair(type, other), below);
                    case 14 -> "fst (swap " + term(pair(other, type), below) + ")";
                    case 15 ->
                        "case " + term(pair(other, type(1)), below) + " of { (" + next + ", _) -> "
                                + under(type, below, other) + " }";
                    default -> introduction(type, below);
                }
                + ")";
    }

    private String introduction(Type type, int depth) {
        List<Type> parts = type.parts();
        Type other = type(1);
        return switch (type.name()) {
            case "->" -> "\\v" + scope.size() + ". " + under(parts.get(1), depth, parts.get(0));
            case "Pair" -> term(parts.get(0), depth) + ", " + term(parts.get(1), depth);
            case "List" ->
                random.nextBoolean()
                        ? term(parts.get(0), depth) + " :: " + term(type, depth)
                        : "map " + term(Type.function(other, parts.get(0)), depth) + " "
                                + term(Type.named("List", other), depth);
            case "Int" -> random.nextInt(3) + " + hide " + term(other, depth);
            case "Nat" -> random.nextBoolean() ? "Z" : "S " + term(NAT, depth);
            default -> leaf(type);
        };
    }

    /** A term that may use one more variable. */
    String under(Type type, int depth, Type variable) {
        scope.add(variable);
        String body = term(type, depth);
        scope.remove(scope.size() - 1);
        return body;
    }

    /** A variable, perhaps applied or projected; or else the symbol that has every type. */
    private String leaf(Type type) {
        List<String> choices = new ArrayList<>();
        for (int i = 0; i < scope.size(); i++) {
            Type known = scope.get(i);
            List<Type> parts = known.parts();
            if (known.equals(type)) {
                choices.add("v" + i);
            } else if (parts.size() == 2 && parts.get(1).equals(type)) {
                choices.add(known.kind() == Type.Kind.FUNCTION ? "(v" + i + " any)" : "(snd v" + i + ")");
            }
        }
        return choices.isEmpty() ? "any" : choices.get(random.nextInt(choices.size()));
    }
}
