package dev.jnbe.runtime.interpreter;

import static java.util.Objects.requireNonNull;

import dev.jnbe.runtime.call.Body;
import dev.jnbe.runtime.call.Gather;
import dev.jnbe.runtime.domain.Frame;
import dev.jnbe.runtime.link.Shape;
import dev.jnbe.runtime.link.StuckCase;
import dev.jnbe.runtime.value.Value;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code case}. The branches are tried in order. */
final class Match extends Op {
    /** A pattern's variables have consecutive slots. */
    static final class Branch {
        final Pattern pattern;
        final int firstSlot;
        final List<String> names;
        final Op body;

        /** The slots that are not needed once it is taken. */
        int[] dead = {};

        Branch(Pattern pattern, int firstSlot, List<String> names, Op body) {
            this.pattern = pattern;
            this.firstSlot = firstSlot;
            this.names = names;
            this.body = body;
        }
    }

    private final Op scrutinee;
    private final Shape shape;
    private final Branch[] branches;

    /** What it yields when it is stuck, if not itself. */
    private final Procedure.@Nullable Blocked blocked;

    Match(Op scrutinee, Shape shape, Branch[] branches, Procedure.@Nullable Blocked blocked) {
        this.scrutinee = scrutinee;
        this.shape = shape;
        this.branches = branches;
        this.blocked = blocked;
    }

    @Override
    Value eval(Value[] frame, int depth) {
        return choose(frame).eval(frame, depth);
    }

    private Op choose(Value[] frame) {
        Value subject = scrutinee.eval(frame, 0);
        for (Branch branch : branches) {
            int outcome = branch.pattern.match(subject, true, blocked != null && blocked.triesRules());
            if (outcome == Pattern.MATCHES) {
                branch.pattern.bind(subject, frame);
                for (int slot : branch.dead) {
                    clear(frame, slot);
                }
                return branch.body;
            } else if (outcome == Pattern.WAITS) {
                return new Known(requireNonNull(blocked).stuck(frame));
            } else if (outcome == Pattern.BLOCKED) {
                break;
            }
        }
        if (blocked != null) {
            return blocked;
        }
        Frame closures = Frame.EMPTY;
        Value[] kept = frame.clone();
        for (Branch branch : branches) {
            Entry entry = new Entry(branch, kept);
            closures = closures.with(new Gather(entry, new Value[entry.arity()], 0));
        }
        return new Known(new StuckCase(shape, subject, closures));
    }

    @Override
    void markLastUses(BitSet live) {
        BitSet[] needed = new BitSet[branches.length];
        BitSet any = (BitSet) live.clone();
        for (int i = 0; i < branches.length; i++) {
            needed[i] = (BitSet) live.clone();
            branches[i].body.markLastUses(needed[i]);
            BitSet outer = (BitSet) needed[i].clone();
            outer.clear(branches[i].firstSlot, branches[i].firstSlot + branches[i].names.size());
            any.or(outer);
        }
        if (blocked != null) {
            BitSet ofBlocked = (BitSet) live.clone();
            blocked.markLastUses(ofBlocked);
            any.or(ofBlocked);
        }
        for (int i = 0; i < branches.length; i++) {
            BitSet dead = (BitSet) any.clone();
            dead.set(branches[i].firstSlot, branches[i].firstSlot + branches[i].names.size());
            dead.andNot(needed[i]);
            branches[i].dead = Routine.members(dead);
        }
        live.or(any);
        scrutinee.markLastUses(live);
    }

    /** A branch of a stuck case, as a function of its variables or of a dummy. */
    private static final class Entry extends Body {
        private final Branch branch;
        private final Value[] kept;

        Entry(Branch branch, Value[] kept) {
            this.branch = branch;
            this.kept = kept;
        }

        @Override
        public int arity() {
            return Math.max(1, branch.names.size());
        }

        @Override
        public String binder(int position) {
            return branch.names.isEmpty() ? "_" : branch.names.get(position);
        }

        @Override
        public Value call(Value[] variables, int depth) {
            Value[] frame = kept.clone();
            System.arraycopy(variables, 0, frame, branch.firstSlot, branch.names.size());
            return branch.body.eval(frame, depth);
        }
    }
}
