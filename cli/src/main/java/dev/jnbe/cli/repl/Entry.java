package dev.jnbe.cli.repl;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * An item as it was entered, or a file that was loaded. Only its first words are looked at here, to see what it adds to
 * or replaces; the compiler does the parsing.
 *
 * @param text the item, or the path of the file
 * @param line where it began in the session
 */
record Entry(Kind kind, List<String> words, String text, int line) {
    static final String NAME_CHARACTER = "[\\p{L}\\p{M}\\p{N}_'&&[^λ]]";
    static final String STRING = "\"(?:\\\\.|[^\"\\\\\\n])*+\"";
    private static final Pattern NAME = Pattern.compile(NAME_CHARACTER + "+");
    private static final Pattern WORD =
            Pattern.compile("(?d)" + STRING + "|" + NAME + "|[=!<>]=|::|[^\\s\\p{Z}\\p{Cf}]");

    enum Kind {
        BLANK,
        QUERY,
        CLAUSE,
        SIGNATURE,
        RULE,
        /** A rule that is to be taken out. */
        RETRACTION,
        USE,
        /** {@code data}, {@code symbol} or {@code import}. */
        OTHER,
        FILE
    }

    static Entry item(String text, int line) {
        String code = Comments.removedFrom(text).code();
        List<String> words = WORD.matcher(code)
                .results()
                .map(found -> found.group())
                .map(word -> isName(word) ? Normalizer.normalize(word, Normalizer.Form.NFC) : word)
                .toList();
        return new Entry(words.isEmpty() ? Kind.BLANK : kindOf(words), words, text, line);
    }

    static Entry file(Path path) {
        return new Entry(Kind.FILE, List.of(), path.toString(), 0);
    }

    /** The text is a rule, with or without its keyword and its right side. */
    static Entry retraction(String text, int line) {
        String code = Comments.removedFrom(text).code().strip();
        List<String> words = item(code, line).words();
        String rule = (words.get(0).equals("rule") ? "" : "rule ") + code + (words.contains("=") ? "" : " = _");
        return new Entry(Kind.RETRACTION, words, rule, line);
    }

    /** The same item with another name wherever it has this one. */
    Entry renamed(String name, String other) {
        String whole = "(?<!" + NAME_CHARACTER + ")" + name + "(?!" + NAME_CHARACTER + ")";
        // A string is passed over as a whole.
        return item(
                Pattern.compile(STRING + "|" + whole)
                        .matcher(text)
                        .replaceAll(found -> found.group().equals(name) ? other : "$0"),
                line);
    }

    private static Kind kindOf(List<String> words) {
        return switch (words.get(0)) {
            case "data", "symbol", "import" -> Kind.OTHER;
            case "rule" -> Kind.RULE;
            case "use" -> Kind.USE;
            case "assert", "long" -> Kind.QUERY;
            default -> {
                if (words.indexOf(":") == 1) {
                    yield Kind.SIGNATURE;
                }
                int equals = words.indexOf("=");
                yield equals > 0 && !words.subList(0, equals).contains("let") ? Kind.CLAUSE : Kind.QUERY;
            }
        };
    }

    static boolean isName(String word) {
        return NAME.matcher(word).matches();
    }

    /** Whether a line starts an item, given that the one before it is complete. */
    static boolean startsItem(String line) {
        if (line.isEmpty()) {
            return false;
        }
        String first = Character.toString(line.codePointAt(0));
        return isName(first) || "([\\λ\"".contains(first) || line.matches("-\\s*\\d.*");
    }

    /** What a clause or a signature is for. */
    String name() {
        return words.get(0);
    }

    /** The words of a clause's patterns, with {@code _} for each variable. */
    List<String> patterns(Predicate<String> isVariable) {
        return words.subList(1, words.indexOf("=")).stream()
                .map(word -> isName(word) && isVariable.test(word) ? "_" : word)
                .toList();
    }

    /** The number of a clause's patterns. */
    int arity() {
        int arity = 0;
        int depth = 0;
        for (String word : words.subList(1, words.indexOf("="))) {
            arity += depth == 0 ? 1 : 0;
            depth += "([".contains(word) ? 1 : ")]".contains(word) ? -1 : 0;
        }
        return arity;
    }
}
