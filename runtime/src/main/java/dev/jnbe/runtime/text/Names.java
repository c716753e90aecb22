package dev.jnbe.runtime.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** What counts as a name. */
public final class Names {
    private Names() {}

    public static boolean isPart(int codePoint) {
        if (codePoint < 128) {
            int lower = codePoint | 32;
            return (lower >= 'a' && lower <= 'z') || isDigit(codePoint) || codePoint == '_' || codePoint == '\'';
        }
        int type = Character.getType(codePoint);
        return codePoint != 'λ'
                && (Character.isLetterOrDigit(codePoint)
                        || type == Character.NON_SPACING_MARK
                        || type == Character.COMBINING_SPACING_MARK
                        || type == Character.OTHER_NUMBER
                        || type == Character.LETTER_NUMBER);
    }

    public static boolean isDigits(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (!isDigit(name.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    public static boolean isCapitalised(String name) {
        return Character.isUpperCase(name.codePointAt(0));
    }

    /** Whether the word is a keyword until a binder or a definition makes it a name. */
    public static boolean isSoftKeyword(String word) {
        return switch (word) {
            case "if", "then", "else", "case", "of" -> true;
            default -> false;
        };
    }

    /** The name in NFC. Loading the Unicode tables is slow, so text that cannot change goes round them. */
    public static String normalised(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x300) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    /** A name that came from Java code, in NFC. The quote is allowed because {@code .rec} names may hold it. */
    public static String checked(String name) {
        boolean valid = !name.isEmpty() && !name.equals("let") && !name.equals("in");
        for (int i = 0; valid && i < name.length(); i = name.offsetByCodePoints(i, 1)) {
            valid = isPart(name.codePointAt(i)) || name.charAt(i) == '"';
        }
        if (!valid) {
            throw new IllegalArgumentException("not a name: \"" + name + "\"");
        }
        return normalised(name);
    }

    public static List<String> checked(List<String> names) {
        List<String> checked = new ArrayList<>();
        for (String name : names) {
            checked.add(checked(name));
        }
        return List.copyOf(checked);
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
