package dev.jnbe.runtime.trace;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.domain.Small;
import dev.jnbe.runtime.link.Code;
import dev.jnbe.runtime.link.Declared;
import dev.jnbe.runtime.link.Heading;
import dev.jnbe.runtime.link.Identity;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.link.Unit;
import dev.jnbe.runtime.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The function that a traced program calls as a clause or rule fires, with the site's number and a list of the values of
 * its variables. It tells the listener of the run, and gives 0.
 */
public final class Probe implements Code {
    /** No name of a source has a space in it. */
    public static final String NAME = " fire";

    /** Hears of each firing of a run. */
    public interface Listener extends Run.Scratch {
        void fired(Site site, Value values);
    }

    private final List<Site> sites = new ArrayList<>();

    /** Returns its number. All sites are added before any code runs. */
    public int add(Site site) {
        sites.add(site);
        return sites.size() - 1;
    }

    public Linkage linkTo(Linkage base) {
        Heading heading = new Heading(NAME, Heading.Kind.FUNCTION, 2, 0, true, "");
        return new Unit(Identity.anonymous("probe"), List.of(heading), this, base).linkage();
    }

    /** Does some work in the current run, whose firings go to the listener meanwhile. */
    public static <T> T listening(Listener listener, Supplier<T> work) {
        Run run = Run.current();
        Run.Scratch outer = run.listener;
        run.listener = listener;
        try {
            return work.get();
        } finally {
            run.listener = outer;
        }
    }

    @Override
    public Declared body(Symbol symbol) {
        return new Declared(symbol) {
            @Override
            public Value call(Value[] arguments, int depth) {
                Site site = sites.get((int) ((Small) arguments[0].forced()).value);
                Value values = arguments[1];
                if (Run.current().listener instanceof Listener listener) {
                    Run.aside(() -> listener.fired(site, values));
                }
                return new Small(0);
            }
        };
    }

    @Override
    public byte @Nullable [] classFile(String name) {
        return null;
    }
}
