package dev.jnbe.compiler.syntax;

import dev.jnbe.runtime.text.Decoder;
import java.util.Locale;

/** Characters as people paste them. */
public final class Characters {
    private Characters() {}

    /** Includes no-break and zero-width spaces, stray byte-order marks, and the end-of-file mark of DOS. */
    public static boolean isSpace(int character) {
        return character < 128
                ? character == ' ' || (character >= '\t' && character <= '\r') || character == 0x1A
                : Character.isSpaceChar(character) || character == 0xFEFF || character == 0x200B || character == 0x85;
    }

    /** Why this character cannot stand in a source. */
    public static String complaint(int character) {
        if (character == Decoder.UNDECODABLE) {
            return "these bytes are not UTF-8; the file may be in Latin-1 or Windows-1252, so save it as UTF-8";
        }
        if (character == 0) {
            return "a NUL byte: the file is binary, or UTF-16 without a byte-order mark; save it as UTF-8";
        }
        String name = Character.getName(character);
        String code = String.format(Locale.ROOT, "U+%04X%s", character, name == null ? "" : " " + name);
        boolean visible = !Character.isISOControl(character) && Character.getType(character) != Character.FORMAT;
        String advice =
                switch (character) {
                    case '‘', '’', '′', '´' -> "; write a plain '";
                    case '“', '”' -> "; write a plain \"";
                    case '−' -> "; write a plain -";
                    case '–', '—' -> "; write - to subtract, or -- for a comment";
                    case '×', '·' -> "; write *";
                    case '≤' -> "; write <=";
                    case '≥' -> "; write >=";
                    case '≠' -> "; write !=";
                    case '⇒', '⟶', '↦' -> "; write ->";
                    default -> "";
                };
        return "unexpected character " + (visible ? "`" + Character.toString(character) + "` (" + code + ")" : code)
                + advice;
    }
}
