package dev.jnbe.runtime.link;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.control.Stop;
import dev.jnbe.runtime.control.Trial;
import dev.jnbe.runtime.domain.Big;
import dev.jnbe.runtime.domain.Reviver;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.domain.Str;
import dev.jnbe.runtime.term.Decimals;
import dev.jnbe.runtime.text.Strings;
import dev.jnbe.runtime.value.Cons;
import dev.jnbe.runtime.value.Nil;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * What the functions of {@code import text} cannot do in the language. Each is a function of the prelude, under a name that
 * only a library can spell. It gives a list of its one result, so the library's {@code case} can tell that from a stuck call.
 * Jars store the names.
 */
public enum Native {
    CHARS("chars", "a string"),
    FROM_CHARS("fromChars", "a list of code points"),
    SHOW_INT("showInt", "an integer");

    /** Starts the name of each. */
    public static final char MARK = '$';

    private static final Native[] ALL = values();

    /** The function of the library that calls it. */
    public final String function;

    /** What its argument has to be. */
    public final String domain;

    Native(String function, String domain) {
        this.function = function;
        this.domain = domain;
    }

    static Native numbered(int ordinal) {
        return ALL[ordinal];
    }

    /** The one behind this function of the library, if any. */
    public static @Nullable Native behind(String function) {
        for (Native candidate : ALL) {
            if (candidate.function.equals(function)) {
                return candidate;
            }
        }
        return null;
    }

    public String spelling() {
        return MARK + function;
    }

    /** The result for an argument that is up to date; null outside the domain. */
    @Nullable
    Value apply(Value argument) {
        if (this == CHARS) {
            return argument instanceof Str string ? codePoints(string) : null;
        } else if (this == FROM_CHARS) {
            return string(argument);
        } else if (argument instanceof Small small) {
            return new Str(Long.toString(small.value));
        } else if (argument instanceof Big big) {
            Trial.giveUpIfUnderWay();
            return new Str(Decimals.format(big.value));
        }
        return null;
    }

    private static Value codePoints(Str string) {
        String text = string.text();
        Value list = Nil.INSTANCE;
        for (int end = text.length(); end > 0; ) {
            Run.pollInEvaluation();
            int character = text.codePointBefore(end);
            list = Cons.of(new Small(character), list);
            end -= Character.charCount(character);
        }
        return list;
    }

    private static @Nullable Value string(Value list) {
        StringBuilder text = new StringBuilder();
        Value rest = list;
        for (; rest instanceof Cons cell; rest = Reviver.upToDate(cell.field(1))) {
            Run.pollInEvaluation();
            if (!(Reviver.upToDate(cell.field(0)) instanceof Small character)
                    || !Strings.isCharacter(character.value)) {
                return null;
            } else if (text.appendCodePoint((int) character.value).length() > Str.MAX_LENGTH) {
                throw new Stop(Stop.Reason.SIZE);
            }
        }
        return rest == Nil.INSTANCE ? new Str(text.toString()) : null;
    }
}
