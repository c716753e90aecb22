package dev.jnbe.cli.repl;

import java.util.regex.Pattern;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.DefaultParser;

/** Tells JLine where the names of a line are, and whether Enter ends the input or starts another line. */
final class EntryParser extends DefaultParser {
    private static final Pattern NAME_CHARACTER = Pattern.compile(Entry.NAME_CHARACTER);

    private final Session session;

    EntryParser(Session session) {
        this.session = session;
        setQuoteChars(new char[0]);
        setEscapeChars(new char[0]);
    }

    /** Whether the text is a {@code :load} command whose argument has begun. */
    static boolean isLoading(CharSequence text) {
        return text.toString().matches("\\s*:l\\w*\\s.*");
    }

    @Override
    public ParsedLine parse(String text, int cursor, ParseContext context) {
        if (context == ParseContext.ACCEPT_LINE && goesOn(text)) {
            throw new EOFError(-1, -1, "the item is unfinished");
        }
        return super.parse(text, cursor, context);
    }

    /** An empty line ends an unfinished item, so that its error shows. */
    private boolean goesOn(String text) {
        String bare = text.strip();
        if (bare.startsWith(Directive.BLOCK_START)) {
            return !bare.endsWith(Directive.BLOCK_END);
        }
        return !Directive.isMeant(text) && !text.endsWith("\n") && session.isUnfinished(text);
    }

    @Override
    public boolean isDelimiterChar(CharSequence text, int position) {
        char character = text.charAt(position);
        if (position == 0 && character == ':') {
            return false;
        }
        if (text.charAt(0) == ':' && isLoading(text)) {
            return Character.isWhitespace(character);
        }
        return !NAME_CHARACTER.matcher(String.valueOf(character)).matches() && !Character.isSurrogate(character);
    }
}
