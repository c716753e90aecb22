package example.checker;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A definition, {@code name : type = body}, or without the body a postulate. After the word {@code instance}, a search may
 * use it. jnbe parses the two terms.
 */
record Item(boolean isInstance, String name, String type, Optional<String> body) {
    private static final Pattern FORM = Pattern.compile("(?s)(instance\\s+)?([\\p{L}\\d_']+)\\s*:([^=]*)(?:=(.*))?");

    /** An item starts in the first column, and {@code --} starts a comment. */
    static List<String> split(String source) {
        return Stream.of(source.replaceAll("--.*", "").split("\\R(?=\\S)"))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    static Item parse(String text) {
        Matcher matcher = FORM.matcher(text);
        if (!matcher.matches()) {
            throw new TypeError("expected `name : type` or `name : type = body`");
        }
        return new Item(
                matcher.group(1) != null, matcher.group(2), matcher.group(3), Optional.ofNullable(matcher.group(4)));
    }
}
