package dev.jnbe.runtime.serial;

import dev.jnbe.runtime.graph.Graphs;
import dev.jnbe.runtime.term.Flat;
import dev.jnbe.runtime.term.FlatBuilder;
import dev.jnbe.runtime.term.Head;
import dev.jnbe.runtime.term.Ints;
import dev.jnbe.runtime.term.Operator;
import dev.jnbe.runtime.term.Scalar;
import dev.jnbe.runtime.term.Scopes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A stored term: the tables and the nodes of a {@link Flat}, which may be a graph.
 *
 * <pre>
 * term   = count (name:text builtin:number)* count name:text* count scalar* count node:number*
 * scalar = integer:bytes | 0 string:text
 * </pre>
 *
 * Strings and {@code ++} came with version 2.
 */
public final class TermBytes {
    public static final String WHAT = "term";

    /** Between these lengths, finding all that a term repeats is worth its time. Beyond, it has the sharing that it has. */
    private static final int MERGED_FROM = 32;

    private static final int MERGED_UP_TO = 1 << 18;

    // What may stand at a position.
    private static final int TERM = 0;
    private static final int PATTERN = 1;
    private static final int PARAMETER = 2;

    private TermBytes() {}

    /** The oldest version of the format that holds the term, so that as many releases as possible can read it. */
    public static int version(Flat term) {
        for (Scalar scalar : term.scalars()) {
            if (scalar.isString()) {
                return Envelope.WITH_STRINGS;
            }
        }
        for (int position = 0; position < term.length(); position++) {
            if (term.kind(position) == Flat.OPERATION && term.operator(position) == Operator.JOIN) {
                return Envelope.WITH_STRINGS;
            }
        }
        return Envelope.FIRST_VERSION;
    }

    public static byte[] write(Flat given) {
        Flat term = given.length() >= MERGED_FROM && given.length() <= MERGED_UP_TO ? Graphs.merged(given) : given;
        BodyWriter out = new BodyWriter();
        out.number(term.heads().size());
        for (Head head : term.heads()) {
            out.text(head.name());
            out.number(head.builtin() ? 1 : 0);
        }
        out.number(term.names().size());
        for (String name : term.names()) {
            out.text(name);
        }
        out.number(term.scalars().size());
        for (Scalar scalar : term.scalars()) {
            out.bytes(scalar.isString() ? new byte[0] : scalar.integer().toByteArray());
            if (scalar.isString()) {
                out.text(scalar.string());
            }
        }
        out.number(term.length());
        for (int position = 0; position < term.length(); position++) {
            out.number(term.word(position));
        }
        return out.finish();
    }

    public static Flat read(byte[] body) {
        BodyReader in = new BodyReader(body, WHAT);
        List<Head> heads = new ArrayList<>();
        for (int count = in.count(); count > 0; count--) {
            heads.add(new Head(name(in), in.number() != 0));
        }
        List<String> names = new ArrayList<>();
        for (int count = in.count(); count > 0; count--) {
            names.add(name(in));
        }
        List<Scalar> scalars = new ArrayList<>();
        for (int count = in.count(); count > 0; count--) {
            byte[] digits = in.bytes();
            scalars.add(digits.length == 0 ? Scalar.of(in.text()) : Scalar.of(new BigInteger(digits)));
        }
        Ints code = new Ints();
        for (int count = in.count(); count > 0; count--) {
            code.add(in.number());
        }
        in.finish();
        return withScopesChecked(withNodesChecked(new Flat(code, heads, names, scalars), in), in);
    }

    private static String name(BodyReader in) {
        String name = in.text();
        in.require(!name.isEmpty());
        return name;
    }

    private static Flat withNodesChecked(Flat raw, BodyReader in) {
        FlatBuilder out = new FlatBuilder(raw);
        BitSet terms = new BitSet();
        Ints expected = new Ints();
        expected.add(TERM);
        for (int position = 0; position < raw.length(); position++) {
            in.require(!expected.isEmpty() && hasValidOperand(raw, position));
            int place = expected.pop();
            int kind = raw.kind(position);
            in.require(kind == Flat.BINDER ? place != TERM : place != PARAMETER);
            if (kind == Flat.REFERENCE) {
                in.require(place == TERM && terms.get(raw.target(position)));
                out.reference(raw.target(position));
            } else {
                terms.set(position, place == TERM);
                out.add(kind, raw.operand(position));
            }
            for (int last = raw.childCount(position) - 1, child = last; child >= 0; child--) {
                expected.add(
                        switch (kind) {
                            case Flat.APPLY, Flat.OPERATION -> place;
                            case Flat.FIX -> child < last ? PARAMETER : TERM;
                            case Flat.CASE -> child % 2 == 1 ? PATTERN : TERM;
                            default -> TERM;
                        });
            }
            in.require(expected.size() < raw.length() - position);
        }
        in.require(expected.isEmpty());
        return out.build();
    }

    private static boolean hasValidOperand(Flat term, int position) {
        int operand = term.operand(position);
        return switch (term.kind(position)) {
            case Flat.APPLY -> operand == 0;
            case Flat.SMALL -> true;
            case Flat.VARIABLE -> operand >= 0;
            case Flat.HEAD -> isIndex(operand, term.heads().size());
            case Flat.SCALAR -> isIndex(operand, term.scalars().size());
            case Flat.BINDER, Flat.LAMBDA, Flat.LET ->
                isIndex(operand, term.names().size());
            case Flat.OPERATION -> isIndex(operand, Operator.values().length);
            case Flat.FIX -> isIndex(operand - 2, term.length());
            case Flat.CASE -> isIndex(operand - 1, term.length());
            case Flat.REFERENCE -> isIndex(operand - 1, position);
            default -> false;
        };
    }

    private static boolean isIndex(int index, int size) {
        return index >= 0 && index < size;
    }

    private static Flat withScopesChecked(Flat term, BodyReader in) {
        Scopes scopes = new Scopes(term);
        for (int position = 0; position < term.length(); position++) {
            scopes.advance(position);
            int kind = term.kind(position);
            in.require(kind != Flat.VARIABLE || term.operand(position) < scopes.depth());
            in.require(kind != Flat.REFERENCE || term.end(term.target(position)) <= position);
        }
        if (!term.isGraph() || term.names().isEmpty()) {
            return term;
        }
        // Merging goes by names, so a variable that a reference has carried out of its scope comes out as a new head.
        Flat merged = Graphs.merged(term);
        Set<String> known = new HashSet<>();
        for (Head head : term.heads()) {
            known.add(head.name());
        }
        for (Head head : merged.heads()) {
            in.require(known.contains(head.name()));
        }
        return merged;
    }
}
