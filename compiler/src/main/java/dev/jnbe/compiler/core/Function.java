package dev.jnbe.compiler.core;

import dev.jnbe.runtime.link.Symbol;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What becomes a static method. Passes replace its body, and fill in what the emitter needs. */
public final class Function {
    /** Where a function comes from. */
    public enum Role {
        DECLARED,
        /** It belongs to another unit, and has no body here. */
        EXTERNAL,
        LOCAL,
        /** A branch of a case. Its callers get a copy; the function itself serves the readback of a stuck case. */
        BRANCH,
        /** The way out when a match is stuck. */
        COLD,
        /** It makes a bounded attempt at what another function computes, and takes a budget. */
        SPECULATIVE
    }

    /**
     * The definition that a function is, or is part of.
     *
     * @param inWorkspace whether it is a workspace's, whose interpreter takes over wherever a value is stuck
     */
    public record Origin(String name, String file, int line, boolean lazy, boolean inWorkspace) {
        public Origin(String name, String file, int line, boolean lazy) {
            this(name, file, line, lazy, false);
        }
    }

    public final Origin origin;
    public final Role role;

    /** Null unless it is declared or external. */
    public final @Nullable Symbol symbol;

    public List<Node.Var> parameters;
    public Node body = Nodes.NOTHING;

    /** A bit for each parameter that every call evaluates. */
    public int strictParameters;

    /** The parameters that its loop keeps unboxed. */
    public final BitSet counters = new BitSet();

    /** Whether it counts tail calls, and may return a thunk of one. */
    public boolean bounces;

    /** Functions with the same number here can reach each other by tail calls. */
    public int tailGroup = -1;

    /** Whether it must look for a reason to stop, each time it is entered or loops. */
    public boolean polls;

    public Function(Origin origin, Role role, @Nullable Symbol symbol, List<Node.Var> parameters) {
        this.origin = origin;
        this.role = role;
        this.symbol = symbol;
        this.parameters = parameters;
    }

    /** A new function for a piece of this one. */
    public Function part(Role partRole, List<Node.Var> partParameters, Node partBody) {
        Function part = new Function(origin, partRole, null, partParameters);
        part.body = partBody;
        return part;
    }

    /** The role of the pieces that are cut out of it. */
    public Role roleOfParts() {
        return role == Role.BRANCH || role == Role.COLD ? role : Role.LOCAL;
    }

    /** Whether its method takes a number after its arguments: the depth of tail calls, or a budget. */
    public boolean takesCount() {
        return bounces || role == Role.SPECULATIVE;
    }

    public int arity() {
        return parameters.size();
    }

    public boolean isStrictIn(int parameter) {
        return parameter < Integer.SIZE && (strictParameters >> parameter & 1) != 0;
    }
}
