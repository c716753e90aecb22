package dev.jnbe.cli.repl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text with a space in place of each comment.
 *
 * @param code it ends in the opening mark of a comment that is not closed, so that the compiler gets to say so
 * @param isOpen whether there is such a comment
 */
record Comments(String code, boolean isOpen) {
    /** Paths, strings and the preprocessor's lines only look as if they had comments. */
    private static final Pattern START = Pattern.compile("(?md)^import\\s*[\"“”][^\"“”\\n]*[\"“”]|" + Entry.STRING
            + "|^#(?:include|define|if)|(?<line>(?:--|#).*)|(?<block>\\{-)");

    private static final Pattern BRACE = Pattern.compile("\\{-|-\\}");
    private static final Pattern AFTER_OF = Pattern.compile("(?<!" + Entry.NAME_CHARACTER + ")of[\\s\\p{Z}]*\\z");

    static Comments removedFrom(String text) {
        StringBuilder code = new StringBuilder();
        Matcher start = START.matcher(text);
        int at = 0;
        while (start.find(at)) {
            code.append(text, at, start.start());
            at = start.end();
            if (start.group("block") == null) {
                code.append(start.group("line") == null ? start.group() : " ");
            } else if (AFTER_OF.matcher(code).find()) {
                code.append('{');
                at--;
            } else {
                at = blockEnd(text, at);
                if (at < 0) {
                    return new Comments(code + "{-", true);
                }
                code.append(' ');
            }
        }
        return new Comments(code.append(text, at, text.length()).toString(), false);
    }

    /** Negative if the comment is not closed. */
    private static int blockEnd(String text, int from) {
        Matcher brace = BRACE.matcher(text).region(from, text.length());
        for (int depth = 1; depth > 0; depth += brace.group().equals("{-") ? 1 : -1) {
            if (!brace.find()) {
                return -1;
            }
        }
        return brace.end();
    }
}
