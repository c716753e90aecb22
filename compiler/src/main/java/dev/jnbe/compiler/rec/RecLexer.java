package dev.jnbe.compiler.rec;

import dev.jnbe.compiler.syntax.Characters;
import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.text.Names;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Source;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;

/** Splits a {@code .rec} file into words, and puts those of each {@code #include} in its place. */
final class RecLexer {
    enum Kind {
        NAME,
        MARK,
        /** The text says what is wrong. */
        BAD,
        END
    }

    record Word(String text, Kind kind, boolean startsLine, Source source, int at) {
        Place place() {
            return source.at(at);
        }

        String described() {
            return kind == Kind.END ? "the end of the input" : "`" + text + "`";
        }
    }

    /** Longer ones first. */
    private static final String[] MARKS = {"(", ")", ",", ";", ":", "->/<-", "-><-", "->", "<>", "="};

    private static final String[] HYPHENATED = {"REC-SPEC", "END-SPEC", "and-if"};
    private static final String INCLUDE = "#include";

    private final RecFiles files;
    private final ArrayDeque<Reading> suspended = new ArrayDeque<>();
    private final Map<String, String> names = new HashMap<>();
    private Reading current;
    private boolean includeFailed;

    private static final class Reading {
        final RecFiles.Opened file;
        final String text;
        int at;

        Reading(RecFiles.Opened file) {
            this.file = file;
            this.text = file.source().text();
        }
    }

    RecLexer(RecFiles.Opened file, RecFiles files) {
        // Any file may include a large one.
        Run.beforeLongStep();
        this.files = files;
        this.current = new Reading(file);
    }

    /** Whether a file is missing. To go on without it would only bring errors about what it declares. */
    boolean includeFailed() {
        return includeFailed;
    }

    Word next() {
        Run.poll();
        boolean startsLine = current.at == 0;
        while (current.at < current.text.length() || !suspended.isEmpty()) {
            if (current.at == current.text.length()) {
                files.close(current.file);
                current = suspended.pop();
                continue;
            }
            char character = current.text.charAt(current.at);
            if (character == '#' && atInclude()) {
                includeFailed = true;
                include();
                includeFailed = false;
                startsLine = true;
            } else if (character == '%' || character == '#') {
                current.at = lineEnd();
            } else if (Characters.isSpace(character)) {
                startsLine |= character == '\n';
                current.at++;
            } else {
                return word(startsLine);
            }
        }
        return new Word(
                "",
                Kind.END,
                true,
                current.file.source(),
                current.text.stripTrailing().length());
    }

    private int lineEnd() {
        int end = current.text.indexOf('\n', current.at);
        return end < 0 ? current.text.length() : end;
    }

    /** In the variant spelling, {@code #included} begins a comment. */
    private boolean atInclude() {
        int end = current.at + INCLUDE.length();
        return current.text.startsWith(INCLUDE, current.at)
                && (end == current.text.length() || !Names.isPart(current.text.codePointAt(end)));
    }

    private void include() {
        Place place = current.file.source().at(current.at);
        int end = lineEnd();
        String line = current.text.substring(current.at, end).replace('“', '"').replace('”', '"');
        int open = line.indexOf('"');
        int close = line.indexOf('"', open + 1);
        current.at = end;
        if (close < 0) {
            throw new Refusal(place, "`#include` needs a file name in double quotes");
        }
        RecFiles.Opened included = files.open(line.substring(open + 1, close), current.file, place);
        suspended.push(current);
        current = new Reading(included);
    }

    private static boolean isPart(int character) {
        return Names.isPart(character) || character == '"' || character == 'λ';
    }

    private Word word(boolean startsLine) {
        String text = current.text;
        int start = current.at;
        Source source = current.file.source();
        while (current.at < text.length() && isPart(text.codePointAt(current.at))) {
            current.at += Character.charCount(text.codePointAt(current.at));
        }
        if (current.at == start || text.startsWith("-", current.at)) {
            for (String mark : current.at == start ? MARKS : HYPHENATED) {
                if (text.startsWith(mark, start)) {
                    current.at = start + mark.length();
                    return new Word(mark, Kind.MARK, startsLine, source, start);
                }
            }
        }
        if (current.at == start) {
            current.at += Character.charCount(text.codePointAt(start));
            if (text.charAt(start) == '→') {
                return new Word("->", Kind.MARK, startsLine, source, start);
            }
            return new Word(Characters.complaint(text.codePointAt(start)), Kind.BAD, startsLine, source, start);
        }
        String spelling = text.substring(start, current.at);
        String name = names.get(spelling);
        if (name == null) {
            name = Names.normalised(spelling);
            names.put(spelling, name);
        }
        return new Word(name, Kind.NAME, startsLine, source, start);
    }
}
