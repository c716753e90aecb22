package dev.jnbe.lean.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A hierarchical name, each of whose parts is a string or a number. */
public final class Name {
    public static final Name ANONYMOUS = new Name(null, "", false);

    private static final Set<String> KEYWORDS = Set.of("Prop", "Type", "Sort", "fun", "let");

    private final @Nullable Name prefix;
    private final String part;
    private final boolean isNumber;
    private final int hash;

    private Name(@Nullable Name prefix, String part, boolean isNumber) {
        this.prefix = prefix;
        this.part = part;
        this.isNumber = isNumber;
        hash = prefix == null ? 1 : prefix.hash * 1_000_003 + part.hashCode();
    }

    /** The name whose parts are the strings between the dots. */
    public static Name of(String dotted) {
        Name name = ANONYMOUS;
        for (String part : dotted.split("\\.", -1)) {
            name = name.child(part);
        }
        return name;
    }

    public Name child(String last) {
        return new Name(this, last, false);
    }

    public Name numbered(String digits) {
        return new Name(this, digits, true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Name that)) {
            return false;
        }
        Name left = this;
        Name right = that;
        while (left != right) {
            if (left == null || right == null || !left.endsLike(right)) {
                return false;
            }
            left = left.prefix;
            right = right.prefix;
        }
        return true;
    }

    private boolean endsLike(Name other) {
        return hash == other.hash && isNumber == other.isNumber && part.equals(other.part);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Different names have different texts, or an axiom could pass itself off as one that is allowed. */
    @Override
    public String toString() {
        Deque<String> parts = new ArrayDeque<>();
        for (Name name = this; name.prefix != null; name = name.prefix) {
            parts.addFirst(name.isNumber ? name.part : quotedIfOdd(name.part));
        }
        String text = parts.isEmpty() ? "[anonymous]" : String.join(".", parts);
        return KEYWORDS.contains(text) ? "«" + text + "»" : text;
    }

    /** A reader must not take a name for another one, or for a formula. */
    private static String quotedIfOdd(String part) {
        boolean odd = part.isEmpty() || Character.isDigit(part.charAt(0));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < part.length(); i = part.offsetByCodePoints(i, 1)) {
            int next = part.codePointAt(i);
            odd |= !Character.isLetterOrDigit(next)
                    && Character.getType(next) != Character.OTHER_NUMBER
                    && "_'!?@".indexOf(next) < 0;
            if (isInvisible(next) || "«»\\".indexOf(next) >= 0) {
                text.append("\\u{").append(Integer.toHexString(next)).append('}');
            } else {
                text.appendCodePoint(next);
            }
        }
        return odd ? "«" + text + "»" : part;
    }

    private static boolean isInvisible(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.UNASSIGNED
                || (codePoint != ' ' && Character.isSpaceChar(codePoint));
    }
}
