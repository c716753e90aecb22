package dev.jnbe.runtime.text;

/**
 * The spelling and the order of the language's strings. A string is a sequence of code points other than surrogates, so
 * it survives UTF-8, and joining two makes no new code point.
 */
public final class Strings {
    private static final String ESCAPED = "\"\\\n\t";
    private static final String ESCAPES = "\"\\nt";

    /** What is wrong with a spelling, and where. */
    public static final class Misspelled extends Exception {
        private static final long serialVersionUID = 1;

        public final int at;
        public final String complaint;

        private Misspelled(int at, String complaint) {
            super(complaint, null, false, false);
            this.at = at;
            this.complaint = complaint;
        }
    }

    private Strings() {}

    public static boolean isCharacter(long codePoint) {
        return codePoint >= 0
                && codePoint <= Character.MAX_CODE_POINT
                && (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE);
    }

    /** Throws {@link IllegalArgumentException} if the text has half of a surrogate pair. */
    public static String checked(String text) {
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            if (!isCharacter(text.codePointAt(i))) {
                throw new IllegalArgumentException("the string has an unpaired surrogate at index " + i);
            }
        }
        return text;
    }

    /** By code points. Java's own order is by UTF-16 units, which puts U+10000 before U+FFFF. */
    public static int compare(String left, String right) {
        for (int i = 0, common = Math.min(left.length(), right.length()); i < common; i++) {
            if (left.charAt(i) != right.charAt(i)) {
                return Integer.compare(left.codePointAt(i), right.codePointAt(i));
            }
        }
        return Integer.compare(left.length(), right.length());
    }

    public static String quoted(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            int escape = ESCAPED.indexOf(character);
            if (escape >= 0) {
                out.append('\\').append(ESCAPES.charAt(escape));
            } else if (Character.isISOControl(character)) {
                out.append("\\u{").append(Integer.toHexString(character)).append('}');
            } else {
                out.append(character);
            }
        }
        return out.append('"').toString();
    }

    /** The offset after the string that opens at {@code start}; negative if it is not closed on its line. */
    public static int end(String text, int start) {
        boolean escaped = false;
        for (int i = start + 1; i < text.length() && text.charAt(i) != '\n'; i++) {
            if (text.charAt(i) == '"' && !escaped) {
                return i + 1;
            }
            escaped = text.charAt(i) == '\\' && !escaped;
        }
        return -1;
    }

    /** The string that opens at {@code start}, and has this {@link #end}. */
    public static String unquoted(String text, int start, int end) throws Misspelled {
        StringBuilder out = new StringBuilder();
        int at = start + 1;
        while (at < end - 1) {
            int character = text.codePointAt(at);
            if (!isCharacter(character)) {
                throw new Misspelled(at, "half of a surrogate pair is no character");
            } else if (character != '\\') {
                out.appendCodePoint(character);
                at += Character.charCount(character);
            } else if (text.charAt(at + 1) == 'u') {
                at = appendNumbered(text, at, out);
            } else if (ESCAPES.indexOf(text.charAt(at + 1)) >= 0) {
                out.append(ESCAPED.charAt(ESCAPES.indexOf(text.charAt(at + 1))));
                at += 2;
            } else {
                throw new Misspelled(
                        at,
                        "`\\" + Character.toString(text.codePointAt(at + 1))
                                + "` is no escape; a string has `\\\"`, `\\\\`, `\\n`, `\\t` and `\\u{hex}`");
            }
        }
        return out.toString();
    }

    /** Reads the escape with a number that starts at this backslash, and returns the offset after it. */
    private static int appendNumbered(String text, int backslash, StringBuilder out) throws Misspelled {
        int first = backslash + 3;
        int close = first;
        long number = 0;
        for (;
                close < text.length() && text.charAt(close) < 128 && Character.digit(text.charAt(close), 16) >= 0;
                close++) {
            number = Math.min(16 * number + Character.digit(text.charAt(close), 16), Integer.MAX_VALUE);
        }
        if (text.charAt(first - 1) != '{' || close == first || !text.startsWith("}", close)) {
            throw new Misspelled(backslash, "`\\u` takes hexadecimal digits in braces, as in `\\u{3bb}`");
        } else if (!isCharacter(number)) {
            throw new Misspelled(
                    backslash, "this is no character: code points end at 10ffff, and d800 to dfff are surrogates");
        }
        out.appendCodePoint((int) number);
        return close + 1;
    }
}
