package dev.jnbe.dedukti.kernel;

import dev.jnbe.Core;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A term to be checked, with de Bruijn indices. It lives as long as its item; only its {@link #core} is kept. */
public abstract sealed class Term {
    /** Where it starts, in whatever unit its maker likes. */
    public final int place;

    /** The term as the workspace runs it, which is without the types on λs. */
    public final Core core;

    private Term(int place, Core core) {
        this.place = place;
        this.core = core;
    }

    /** {@code Type}. */
    public static final class Sort extends Term {
        public Sort(int place, Signature signature) {
            super(place, signature.values.typeCore);
        }
    }

    /** A variable of a λ, of a product or of a rule. */
    public static final class Variable extends Term {
        final int index;

        public Variable(int place, int index) {
            super(place, Core.variable(index));
            this.index = index;
        }
    }

    /** A mention of a symbol. */
    public static final class Constant extends Term {
        final Symbol symbol;

        public Constant(int place, Symbol symbol) {
            super(place, symbol.core);
            this.symbol = symbol;
        }
    }

    /** A head, which is no application, with at least one argument. */
    public static final class Application extends Term {
        final Term head;
        final Term[] arguments;

        private Application(Term head, Term[] arguments) {
            super(head.place, applied(head, arguments, arguments.length));
            this.head = head;
            this.arguments = arguments;
        }

        /** The caller gives up the array. */
        public static Term of(Term function, Term... arguments) {
            if (arguments.length == 0) {
                return function;
            } else if (function instanceof Application inner) {
                Term[] all = Arrays.copyOf(inner.arguments, inner.arguments.length + arguments.length);
                System.arraycopy(arguments, 0, all, inner.arguments.length, arguments.length);
                return new Application(inner.head, all);
            }
            return new Application(function, arguments);
        }

        private static Core applied(Term head, Term[] arguments, int count) {
            Core[] parts = new Core[count];
            for (int i = 0; i < count; i++) {
                parts[i] = arguments[i].core;
            }
            return head.core.apply(parts);
        }
    }

    /** {@code x : A => t}, or {@code x => t}. */
    public static final class Lambda extends Term {
        final String binder;
        final @Nullable Term domain;
        final Term body;

        public Lambda(int place, String binder, @Nullable Term domain, Term body) {
            super(place, Core.lambda(binder, body.core));
            this.binder = binder;
            this.domain = domain;
            this.body = body;
        }
    }

    /** {@code x : A -> B}. In {@code A -> B} the binder is empty. */
    public static final class Product extends Term {
        final String binder;
        final Term domain;
        final Term codomain;

        public Product(int place, Signature signature, String binder, Term domain, Term codomain) {
            super(place, signature.values.product(binder, domain.core, codomain.core));
            this.binder = binder;
            this.domain = domain;
            this.codomain = codomain;
        }
    }

    private static final Term[] NO_ARGUMENTS = {};

    final Term head() {
        return this instanceof Application application ? application.head : this;
    }

    final Term[] arguments() {
        return this instanceof Application application ? application.arguments : NO_ARGUMENTS;
    }

    /** The head with its first few arguments. */
    final Term prefix(int count) {
        return Application.of(head(), Arrays.copyOf(arguments(), count));
    }
}
