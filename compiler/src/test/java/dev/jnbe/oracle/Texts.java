package dev.jnbe.oracle;

import dev.jnbe.oracle.Tree.Kind;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The meaning of the operators on strings and of {@code import text}, on arrays of code points. */
final class Texts {
    static final List<String> FUNCTIONS = List.of("chars", "fromChars", "showInt");

    private Texts() {}

    /** Both operands are strings. */
    static Optional<Tree> operate(Tree operation) {
        int order =
                Arrays.compare(operation.part(0).codePoints(), operation.part(1).codePoints());
        return switch (operation.text) {
            case "+", "-", "*", "/", "%" -> Optional.empty();
            case "++" ->
                Optional.of(Tree.string(operation.part(0).text.substring(1)
                        + operation.part(1).text.substring(1)));
            case "!=" -> Optional.of(Reducer.truth(order != 0));
            default -> Optional.of(Reducer.truth(operation.text.contains(order < 0 ? "<" : order > 0 ? ">" : "=")));
        };
    }

    static Optional<Tree> call(String function, Tree argument, Reducer reducer) {
        Tree value = reducer.evaluate(argument);
        if (function.equals("fromChars")) {
            return fromChars(value, reducer);
        } else if (function.equals("showInt")) {
            return value.kind == Kind.INTEGER ? Optional.of(Tree.string(value.text)) : Optional.empty();
        } else if (value.kind != Kind.STRING) {
            return Optional.empty();
        }
        int[] characters = value.codePoints();
        Tree list = Tree.name("Nil");
        for (int i = characters.length - 1; i >= 0; i--) {
            list = Tree.name("Cons")
                    .apply(Tree.integer(BigInteger.valueOf(characters[i])))
                    .apply(list);
        }
        return Optional.of(list);
    }

    private static Optional<Tree> fromChars(Tree list, Reducer reducer) {
        StringBuilder text = new StringBuilder();
        Tree rest = list;
        for (; rest.isCall("Cons", 2); rest = reducer.evaluate(rest.part(1))) {
            Tree element = reducer.evaluate(rest.part(0).part(1));
            int number =
                    element.kind == Kind.INTEGER && element.text.length() < 8 ? Integer.parseInt(element.text) : -1;
            if (!Character.isValidCodePoint(number) || Character.getType(number) == Character.SURROGATE) {
                return Optional.empty();
            }
            text.appendCodePoint(number);
        }
        return rest.isCall("Nil", 0) ? Optional.of(Tree.string(text.toString())) : Optional.empty();
    }

    static String quoted(Tree string) {
        return Arrays.stream(string.codePoints()).mapToObj(Texts::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escaped(int character) {
        return switch (character) {
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            default ->
                Character.getType(character) == Character.CONTROL
                        ? "\\u{%x}".formatted(character)
                        : Character.toString(character);
        };
    }
}
