package dev.jnbe;

import dev.jnbe.runtime.graph.Graphs;
import dev.jnbe.runtime.graph.Measures;
import dev.jnbe.runtime.link.Linkage;
import dev.jnbe.runtime.serial.Envelope;
import dev.jnbe.runtime.serial.TermBytes;
import dev.jnbe.runtime.spi.Toolchain;
import dev.jnbe.runtime.term.Expr;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.term.Printer;
import dev.jnbe.runtime.term.Scalar;
import dev.jnbe.runtime.text.Names;
import dev.jnbe.runtime.text.Refusal;
import dev.jnbe.runtime.text.Strings;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable term, which belongs to no program. Terms are equal if they differ only in the names of bound variables.
 * No method recurses on a term's depth. A term may use one object as a part many times, and then costs what its graph
 * costs; normal forms share their parts in the same way.
 *
 * <p>Variables go by name: {@code lambda("x", name("x"))} is the identity. A name that nothing binds means what the
 * program declares, or else is a free variable. Methods that take a name throw {@link IllegalArgumentException} if it
 * is not one.
 *
 * <p>Its serial form is compact, keeps shared parts shared, and is read by all later releases. Reading damaged bytes
 * throws {@link InputException}. A serialiser that ignores that form, as Kryo does by default, makes a copy that throws
 * {@link IllegalStateException}.
 */
public final class Term implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /** The forms of a term, with what {@link #parts} and {@link #binders} hold. */
    public enum Kind {
        /** A variable or a declared name; see {@link #name()}. Or a {@link #string() string}, named by its quoted spelling. */
        NAME,
        /** See {@link #integer()}. */
        INTEGER,
        /** The parts are a function and one argument. Lists and pairs apply {@code Cons} and {@code Pair}. */
        APPLICATION,
        /** The parts are two operands, and {@link #name()} is the operator. */
        OPERATION,
        /** There is one binder, and the part is the body. */
        LAMBDA,
        /** The binders are the function and its parameters, and the part is the body. */
        FIX,
        /** There is one binder, and the parts are the value and the body. Both see the binder. */
        LET,
        /** The parts are the scrutinee, and a pattern and a body for each branch. An {@code if} is a case. */
        CASE,
        /** A variable that a pattern binds, or its wildcard; see {@link #name()}. */
        PATTERN_VARIABLE
    }

    /** How a term is printed. */
    public enum Notation {
        /** Binders keep their names, and get a suffix only to avoid capture. */
        SOURCE_NAMES,
        /** The binder under n others is {@code xn}. */
        LEVEL_NAMES,
        /** A first-order term as in {@code .rec} files: {@code cons(s(d0),nil)}. */
        REC
    }

    /** No string would hold a term of more nodes. */
    private static final long LONGEST_SPELLED_OUT = 1 << 27;

    // A term has one of the first two forms, and gets the others when they are needed.
    private transient volatile @Nullable Expr tree;
    private transient volatile @Nullable Flat graph;
    private transient volatile @Nullable Flat flat;

    Term(Expr tree) {
        this.tree = tree;
    }

    Term(Flat graph) {
        this.graph = graph;
    }

    /** The term itself, which may have references. */
    Flat graph() {
        Flat known = graph;
        if (known == null) {
            known = Graphs.flatten(otherForm(tree));
            graph = known;
        }
        return known;
    }

    /** What is evaluated: it has no references, but may have {@code let}s in their place. */
    Flat flat() {
        Flat known = flat;
        if (known == null) {
            known = Graphs.evaluable(graph());
            flat = known;
        }
        return known;
    }

    /** Whether {@link #flat} has {@code let}s of its own. They may come from branches, so they must stay lazy. */
    boolean needsLaziness() {
        return !Graphs.isNearlyTree(graph());
    }

    Expr tree() {
        Expr known = tree;
        if (known == null) {
            known = Graphs.unflatten(otherForm(graph));
            tree = known;
        }
        return known;
    }

    private static <T> T otherForm(@Nullable T form) {
        if (form == null) {
            throw EmptyCopy.of(Term.class);
        }
        return form;
    }

    static List<Expr> trees(List<Term> terms) {
        List<Expr> trees = new ArrayList<>();
        for (Term term : terms) {
            trees.add(term.tree());
        }
        return trees;
    }

    private static List<Term> terms(List<Expr> trees) {
        List<Term> terms = new ArrayList<>();
        for (Expr tree : trees) {
            terms.add(new Term(tree));
        }
        return List.copyOf(terms);
    }

    /**
     * {@return the term in a text} Capitalised names in patterns are constructors. This needs the artifact
     * {@code jnbe-compiler}.
     *
     * @param text a term of the {@code .lam} language
     * @throws InputException if it is not
     */
    public static Term parse(String text) {
        return parse(text, Linkage.prelude(false), true);
    }

    static Term parse(String text, Linkage linkage, boolean guessConstructors) {
        Toolchain toolchain = Toolchains.required();
        return new Work<Term>() {
            @Override
            public Term get() {
                return new Term(toolchain.parseTerm(text, linkage, guessConstructors));
            }
        }.perform();
    }

    /**
     * {@return a variable or a declared name} It is never a string, even in quotes, which names of {@code .rec} files may hold.
     *
     * @param name as it would be written
     */
    public static Term name(String name) {
        return new Term(new Expr.Name(Names.checked(name), 0));
    }

    /**
     * {@return the name of a name or of a pattern's variable, or the spelling of an operator or a string}
     *
     * @throws IllegalStateException for any other kind of term
     */
    public String name() {
        Expr node = tree();
        if (node instanceof Expr.Name name) {
            return name.text();
        } else if (node instanceof Expr.Builtin builtin) {
            return builtin.text();
        } else if (node instanceof Expr.Binder binder) {
            return binder.text();
        } else if (node instanceof Expr.Operation operation) {
            return operation.operator().spelling();
        } else if (node instanceof Expr.Literal literal && literal.value().isString()) {
            return literal.value().toString();
        }
        throw new IllegalStateException("a term of kind " + kind() + " has no name");
    }

    /**
     * {@return an integer}
     *
     * @param value its value
     */
    public static Term integer(long value) {
        return integer(BigInteger.valueOf(value));
    }

    /**
     * {@return an integer}
     *
     * @param value its value
     */
    public static Term integer(BigInteger value) {
        return new Term(new Expr.Literal(Scalar.of(value), 0));
    }

    /**
     * {@return the value of an integer}
     *
     * @throws IllegalStateException for any other kind of term
     */
    public BigInteger integer() {
        if (tree() instanceof Expr.Literal literal && !literal.value().isString()) {
            return literal.value().integer();
        }
        throw new IllegalStateException("a term of kind " + kind() + " is not an integer");
    }

    /**
     * {@return a string}
     *
     * @param text its characters, with no quotes or escapes
     * @throws IllegalArgumentException if it has an unpaired surrogate
     */
    public static Term string(String text) {
        return new Term(new Expr.Literal(Scalar.of(Strings.checked(text)), 0));
    }

    /** {@return the characters of a term that is a string} Its kind is {@link Kind#NAME}. */
    public Optional<String> string() {
        return tree() instanceof Expr.Literal literal && literal.value().isString()
                ? Optional.of(literal.value().string())
                : Optional.empty();
    }

    /**
     * {@return this term applied to arguments}
     *
     * @param arguments from left to right
     */
    public Term apply(Term... arguments) {
        return new Term(Expr.apply(tree(), trees(List.of(arguments))));
    }

    /**
     * {@return {@code left operator right}}
     *
     * @param left an operand
     * @param operator one of {@code + - * / % == != < <= > >= ++}
     * @param right the other
     */
    public static Term operation(Term left, String operator, Term right) {
        Operator known = Operator.spelled(operator);
        if (known == null) {
            throw new IllegalArgumentException("not an operator: \"" + operator + "\"");
        }
        return new Term(new Expr.Operation(known, left.tree(), right.tree(), 0));
    }

    /**
     * {@return {@code \parameter. body}}
     *
     * @param parameter the name that it binds
     * @param body where it binds it
     */
    public static Term lambda(String parameter, Term body) {
        return new Term(new Expr.Lambda(Names.checked(parameter), body.tree(), 0));
    }

    /**
     * {@return {@code let name = value in body}}
     *
     * @param name it is bound in the value too
     * @param value what it stands for
     * @param body the result
     */
    public static Term let(String name, Term value, Term body) {
        return new Term(new Expr.Let(Names.checked(name), value.tree(), body.tree(), 0));
    }

    /**
     * {@return {@code fix self parameters. body}}
     *
     * @param self the function's name for itself
     * @param parameters at least one; the last guards the recursion
     * @param body what it unfolds to
     */
    public static Term fix(String self, List<String> parameters, Term body) {
        if (parameters.isEmpty()) {
            throw new IllegalArgumentException("a fixpoint needs a parameter");
        }
        return new Term(new Expr.Fix(Names.checked(self), Names.checked(parameters), body.tree(), 0));
    }

    /**
     * {@return {@code case scrutinee of { pattern -> body; … }}}
     *
     * @param scrutinee what is matched
     * @param branches a pattern and a body for each branch, in turn. Patterns are made of constructors, integers, strings and
     *     {@link #patternVariable}s.
     */
    public static Term match(Term scrutinee, Term... branches) {
        if (branches.length == 0 || branches.length % 2 != 0) {
            throw new IllegalArgumentException("a case needs a pattern and a body for each of one or more branches");
        }
        List<Expr.Branch> paired = new ArrayList<>();
        for (int i = 0; i < branches.length; i += 2) {
            paired.add(new Expr.Branch(branches[i].tree(), branches[i + 1].tree()));
        }
        return new Term(new Expr.Case(scrutinee.tree(), paired, 0));
    }

    /**
     * {@return a variable of a pattern, which the branch's body refers to with {@link #name(String)}}
     *
     * @param name {@code _} for the wildcard
     */
    public static Term patternVariable(String name) {
        return new Term(new Expr.Binder(Names.checked(name), 0));
    }

    /**
     * {@return {@code [a, b, …]}}
     *
     * @param elements from first to last
     */
    public static Term list(List<Term> elements) {
        return new Term(Expr.list(trees(elements), 0));
    }

    /**
     * {@return {@code (first, second)}}
     *
     * @param first one component
     * @param second the other
     */
    public static Term pair(Term first, Term second) {
        return new Term(Expr.pair(first.tree(), second.tree(), 0));
    }

    /** {@return which form this term has} */
    public Kind kind() {
        Expr node = tree();
        if (node instanceof Expr.Apply) {
            return Kind.APPLICATION;
        } else if (node instanceof Expr.Literal literal) {
            return literal.value().isString() ? Kind.NAME : Kind.INTEGER;
        } else if (node instanceof Expr.Operation) {
            return Kind.OPERATION;
        } else if (node instanceof Expr.Lambda) {
            return Kind.LAMBDA;
        } else if (node instanceof Expr.Fix) {
            return Kind.FIX;
        } else if (node instanceof Expr.Let) {
            return Kind.LET;
        } else if (node instanceof Expr.Case) {
            return Kind.CASE;
        }
        return node instanceof Expr.Binder ? Kind.PATTERN_VARIABLE : Kind.NAME;
    }

    /** {@return the terms just below this one, in which its binders are free names; see {@link Kind}} */
    public List<Term> parts() {
        return terms(tree().parts());
    }

    /** {@return the names that a λ, a fixpoint or a {@code let} binds} */
    public List<String> binders() {
        return tree().binders();
    }

    /** {@return what is applied below all applications; this term itself if it is not an application} */
    public Term head() {
        return new Term(tree().head());
    }

    /** {@return what {@link #head} is applied to, from left to right} */
    public List<Term> arguments() {
        return terms(tree().arguments());
    }

    /**
     * {@return the number of names, integers, strings and binders, with lists, pairs and shared parts spelled out}
     *
     * @throws LimitException if that is too large for a {@code long}
     */
    public long size() {
        long size = Measures.size(graph());
        if (size == Measures.HUGE) {
            throw new LimitException(LimitException.Limit.SIZE, null, null);
        }
        return size;
    }

    /** {@return whether the other is a term that differs at most in the names of bound variables} */
    @Override
    @SuppressWarnings("exports") // Users do not need the nullness marks.
    public boolean equals(@Nullable Object other) {
        return other instanceof Term that && Measures.alphaEquals(graph(), that.graph());
    }

    @Override
    public int hashCode() {
        return Measures.alphaHash(graph());
    }

    /**
     * {@return the term in the {@code .lam} language, with source names} For large ones see {@link Evaluator#print}. If
     * spelling out its shared parts would take over a hundred million nodes, they are in {@code let}s. It knows no
     * program, so unlike that method it does not avoid the names that one hides.
     */
    @Override
    public String toString() {
        Flat term = graph();
        boolean tooLong = term.isGraph() && Measures.length(term) > LONGEST_SPELLED_OUT;
        return Printer.text(tooLong ? Graphs.withLets(term) : Graphs.tree(term));
    }

    /**
     * Writes the term.
     *
     * @param out the stream
     * @throws IOException if the stream throws it
     * @serialData a length, a format version, the term and a checksum
     */
    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        Envelope.write(TermBytes.version(graph()), TermBytes.write(graph()), out);
    }

    /**
     * Reads the term.
     *
     * @param in the stream
     * @throws IOException if the stream throws it
     * @throws ClassNotFoundException if the stream throws it
     */
    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        try {
            graph = TermBytes.read(Envelope.read(in, TermBytes.WHAT));
        } catch (Refusal refusal) {
            throw new InputException(Diagnostic.of(refusal.problems()));
        }
    }
}
