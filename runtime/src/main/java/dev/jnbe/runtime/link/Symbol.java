package dev.jnbe.runtime.link;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.call.Body;
import dev.jnbe.runtime.call.Gather;
import dev.jnbe.runtime.constant.Constant;
import dev.jnbe.runtime.domain.Atom;
import dev.jnbe.runtime.domain.Variable;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Laws;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.value.Data;
import dev.jnbe.runtime.value.Tags;
import dev.jnbe.runtime.value.Value;
import org.jspecify.annotations.Nullable;

/** A declared name or a free variable. As a value it is the stuck call that has no arguments. */
public final class Symbol extends Value implements Atom {
    private final Heading heading;
    private final @Nullable Unit unit;
    private final int index;
    private final @Nullable Constant constant;
    private volatile String @Nullable [] binders;
    private volatile @Nullable Declared body;
    private int strictParameters;

    Symbol(Heading heading, @Nullable Unit unit, int index) {
        super(Tags.FIRST_CALL - index);
        this.heading = heading;
        this.unit = unit;
        this.index = index;
        this.constant = heading.hasCode() && heading.arity() == 0 ? new OwnConstant() : null;
        if (heading.laws() != Laws.NONE) {
            Variable.numberFromNowOn();
        }
    }

    public static Symbol free(String name) {
        return new Symbol(new Heading(name, Heading.Kind.FREE, 0, 0, false, ""), null, 0);
    }

    public static Symbol of(Data data) {
        Unit unit = data.getClass().getClassLoader() instanceof Unit.Loader loader ? loader.unit() : Prelude.UNIT;
        return unit.symbols().get(data.index());
    }

    public Heading heading() {
        return heading;
    }

    public String name() {
        return heading.name();
    }

    public int arity() {
        return heading.arity();
    }

    public Head head() {
        return new Head(heading.name(), heading.builtin());
    }

    public boolean isFree() {
        return heading.kind() == Heading.Kind.FREE;
    }

    public Unit unit() {
        return requireNonNull(unit);
    }

    public int index() {
        return index;
    }

    /** Where the value of a definition without parameters is kept. */
    public @Nullable Constant constant() {
        return constant;
    }

    public @Nullable Operator operator() {
        return heading.builtin() && heading.arity() == 2 ? Operator.spelled(heading.name()) : null;
    }

    public boolean isSameAs(Symbol other) {
        return this == other || (isFree() && other.isFree() && name().equals(other.name()));
    }

    /** A bit for each parameter that every call evaluates. */
    public int strictParameters() {
        return strictParameters;
    }

    public void setStrictParameters(int mask) {
        strictParameters = mask;
    }

    public String binder(int position) {
        String[] names = binders;
        if (names == null) {
            names = heading.binders().split(" ", -1);
            binders = names;
        }
        return heading.binders().isEmpty() ? "x" : names[position];
    }

    /** Calls the function or constructor with all its arguments, and takes the array over. */
    public Value call(Value[] arguments, int depth) {
        return body().call(arguments, depth);
    }

    /** The function or constructor as a value. It must have parameters. */
    public Value function() {
        return new Gather(body(), new Value[arity()], 0);
    }

    public Declared body() {
        Declared known = body;
        return known != null ? known : load();
    }

    private synchronized Declared load() {
        Declared known = body != null ? body : unit().code().body(this);
        body = known;
        return known;
    }

    private final class OwnConstant extends Constant {
        @Override
        protected Body body() {
            return Symbol.this.body();
        }

        @Override
        protected boolean isMetered() {
            return unit().linkage().isMetered();
        }
    }
}
