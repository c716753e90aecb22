package dev.jnbe.compiler.emit;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.runtime.link.Link;
import dev.jnbe.runtime.value.Tags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes a switch. Terms are untyped and tags are per data type, so each arm confirms what it has found.
 *
 * <pre>
 * tableswitch (x.tag) {
 *     THUNK: x = force(x); try again;     lazy code, where thunks are common, forces before the switch
 *     1:     if (x != Leaf.INSTANCE) goto otherwise; …
 *     2:     if (!(x instanceof Node)) goto otherwise; left = x.f0; …
 *     SMALL: tableswitch ((int) x.value) { … }
 * }
 * </pre>
 *
 * Of just two arms, the likely one comes before the table, which saves a loop the load of the tag.
 *
 * <p>HotSpot compiles a deep recursion on its way down, and leaves out the cases of a table that has not run by then. Each
 * frame would be deoptimised on the way back. It keeps plain branches, so after a call a few arms all come before the table,
 * and after a thunk has been forced they are reached by shortcuts.
 */
final class Dispatch {
    /** A table may have so many entries for each arm, and a few more; a sparser one is indexed by the low bits. */
    private static final int ENTRIES_PER_ARM = 3;

    private static final int SPARE_ENTRIES = 8;
    private static final int MAX_ARMS_AHEAD = 6;
    private static final int MAX_STRINGS_IN_TURN = 4;

    private final Body body;
    private final MethodVisitor code;
    private final Node.Switch match;
    private final Node.Var subject;
    private final Exit exit;
    private final Label otherwise = new Label();
    private final IdentityHashMap<Node.Arm, Label> shortcuts = new IdentityHashMap<>();

    Dispatch(Body body, Node.Switch match, Node.Var subject, Exit exit) {
        this.body = body;
        this.code = body.code;
        this.match = match;
        this.subject = subject;
        this.exit = exit;
    }

    /** Of two constructors, the one with more fields: that is where a loop over a list or a numeral goes on. */
    private static Node.@Nullable Arm likely(List<Node.Arm> arms) {
        Node.Arm likely = null;
        for (Node.Arm arm : arms.size() == 2 ? arms : List.<Node.Arm>of()) {
            if (arm.key().kind() == Key.Kind.CONSTRUCTOR
                    && (likely == null || arm.key().arity() > likely.key().arity())) {
                likely = arm;
            }
        }
        return likely;
    }

    /** The arms that are tested before the table. */
    private List<Node.Arm> ahead() {
        Node.Arm likely = likely(match.arms());
        List<Node.Arm> ahead = new ArrayList<>(likely == null ? List.of() : List.of(likely));
        if (body.locals.afterCall && body.function.polls && match.arms().size() <= MAX_ARMS_AHEAD) {
            for (Node.Arm arm : match.arms()) {
                if (arm != likely && arm.key().kind() == Key.Kind.CONSTRUCTOR) {
                    ahead.add(arm);
                }
            }
        }
        return ahead;
    }

    void write() {
        List<Node.Arm> ahead = ahead();
        Set<Node.Arm> tested = identitySet(ahead);
        List<Node.Arm> small = new ArrayList<>();
        TreeMap<Integer, List<Node.Arm>> byTag = new TreeMap<>();
        for (Node.Arm arm : match.arms()) {
            if (!tested.contains(arm)) {
                add(byTag, arm.key().tag(), arm);
            }
            if (arm.key().tag() == Tags.SMALL) {
                small.add(arm);
            }
        }
        if (!body.locals.isEvaluated(subject)) {
            byTag.put(Tags.THUNK, List.of());
            if (body.function.origin.lazy() || !isDense(byTag)) {
                force(tested);
                byTag.remove(Tags.THUNK);
            }
        }
        body.locals.markEvaluated(subject);
        Locals.State state = body.locals.save();
        Label retry = new Label();
        code.visitLabel(retry);
        for (Node.Arm arm : ahead) {
            Label others = new Label();
            take(arm, others);
            code.visitLabel(others);
            body.locals.restore(state);
        }
        if (!byTag.isEmpty()) {
            tags(byTag, small, retry, state);
        }
        code.visitLabel(otherwise);
        body.locals.restore(state);
        if (body.function.role != Function.Role.SPECULATIVE) {
            retryIfStale(retry);
        }
        body.write(match.otherwise(), exit);
    }

    private void force(Set<Node.Arm> tested) {
        Label ready = new Label();
        body.locals.release(body.locals.before(List.of(match), exit.live()));
        body.values.jumpOnTag(subject, Opcodes.IFNE, ready);
        body.values.evaluate(subject);
        for (Node.Arm arm : match.arms().size() <= MAX_ARMS_AHEAD ? match.arms() : List.<Node.Arm>of()) {
            if (!tested.contains(arm) && arm.key().kind() == Key.Kind.CONSTRUCTOR) {
                Label next = new Label();
                Label target = new Label();
                shortcuts.put(arm, target);
                confirm(arm.key(), next);
                code.visitJumpInsn(Opcodes.GOTO, target);
                code.visitLabel(next);
            }
        }
        code.visitLabel(ready);
    }

    /** A value that no arm takes may have gone on since it was stuck, through a workspace's solution or rule. */
    private void retryIfStale(Label retry) {
        Label current = new Label();
        body.locals.load(subject);
        Jvm.support(code, body.function.origin.inWorkspace() ? "isPromoted" : "isStale", "V)Z");
        code.visitJumpInsn(Opcodes.IFEQ, current);
        body.locals.load(subject);
        Jvm.support(code, body.function.origin.inWorkspace() ? "promoted" : "revive", "V)V");
        code.visitVarInsn(Opcodes.ASTORE, body.locals.slot(subject));
        code.visitJumpInsn(Opcodes.GOTO, retry);
        code.visitLabel(current);
    }

    private void tags(SortedMap<Integer, List<Node.Arm>> byTag, List<Node.Arm> small, Label retry, Locals.State state) {
        body.locals.load(subject);
        code.visitFieldInsn(Opcodes.GETFIELD, Jvm.VALUE, "tag", "I");
        for (Map.Entry<Label, List<Node.Arm>> bucket : table(byTag).entrySet()) {
            code.visitLabel(bucket.getKey());
            List<Node.Arm> arms = new ArrayList<>(bucket.getValue());
            if (arms.isEmpty()) {
                body.values.evaluate(subject);
                code.visitJumpInsn(Opcodes.GOTO, retry);
            } else if (arms.removeAll(identitySet(small))) {
                Label others = arms.isEmpty() ? otherwise : new Label();
                integers(small, others, state);
                if (!arms.isEmpty()) {
                    code.visitLabel(others);
                    others(arms, state);
                }
            } else {
                others(arms, state);
            }
        }
    }

    private static Set<Node.Arm> identitySet(List<Node.Arm> arms) {
        Set<Node.Arm> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(arms);
        return set;
    }

    private static void add(SortedMap<Integer, List<Node.Arm>> buckets, int key, Node.Arm arm) {
        buckets.putIfAbsent(key, new ArrayList<>());
        requireNonNull(buckets.get(key)).add(arm);
    }

    private static boolean isDense(SortedMap<Integer, List<Node.Arm>> buckets) {
        return (long) buckets.lastKey() - buckets.firstKey() < ENTRIES_PER_ARM * buckets.size() + SPARE_ENTRIES;
    }

    /** Switches on the number on the stack, and returns the arms that each label has to try. */
    private Map<Label, List<Node.Arm>> table(SortedMap<Integer, List<Node.Arm>> byKey) {
        SortedMap<Integer, List<Node.Arm>> buckets = byKey;
        if (!isDense(byKey)) {
            int mask = 2 * Integer.highestOneBit(byKey.size()) - 1;
            buckets = new TreeMap<>();
            for (Map.Entry<Integer, List<Node.Arm>> entry : byKey.entrySet()) {
                for (Node.Arm arm : entry.getValue()) {
                    add(buckets, entry.getKey() & mask, arm);
                }
            }
            Jvm.integer(code, mask);
            code.visitInsn(Opcodes.IAND);
        }
        int first = buckets.firstKey();
        Label[] labels = new Label[buckets.lastKey() - first + 1];
        Arrays.fill(labels, otherwise);
        Map<Label, List<Node.Arm>> targets = new LinkedHashMap<>();
        for (Map.Entry<Integer, List<Node.Arm>> bucket : buckets.entrySet()) {
            labels[bucket.getKey() - first] = new Label();
            targets.put(labels[bucket.getKey() - first], bucket.getValue());
        }
        code.visitTableSwitchInsn(first, buckets.lastKey(), otherwise, labels);
        return targets;
    }

    private void integers(List<Node.Arm> arms, Label others, Locals.State state) {
        body.locals.load(subject);
        code.visitInsn(Opcodes.DUP);
        Jvm.support(code, "areSmall", "VV)Z");
        code.visitJumpInsn(Opcodes.IFEQ, others);
        if (arms.size() <= 2) {
            tryEach(arms, state);
            return;
        }
        body.words.word(subject);
        code.visitInsn(Opcodes.L2I);
        byRank(arms, state);
    }

    /** Of many strings, only those are tried that the hash code points to. */
    private void others(List<Node.Arm> arms, Locals.State state) {
        int strings = 0;
        for (Node.Arm arm : arms) {
            strings += arm.key().scalar().isString() ? 1 : 0;
        }
        if (strings <= MAX_STRINGS_IN_TURN) {
            tryEach(arms, state);
            return;
        }
        body.locals.restore(state);
        body.locals.load(subject);
        Jvm.support(code, "rank", "V)I");
        byRank(arms, state);
    }

    /** Switches on the rank that is on the stack. */
    private void byRank(List<Node.Arm> arms, Locals.State state) {
        TreeMap<Integer, List<Node.Arm>> byValue = new TreeMap<>();
        for (Node.Arm arm : arms) {
            add(byValue, arm.key().rank(), arm);
        }
        for (Map.Entry<Label, List<Node.Arm>> bucket : table(byValue).entrySet()) {
            code.visitLabel(bucket.getKey());
            tryEach(bucket.getValue(), state);
        }
    }

    private void tryEach(List<Node.Arm> arms, Locals.State state) {
        for (int i = 0; i < arms.size(); i++) {
            Node.Arm arm = arms.get(i);
            Label next = i == arms.size() - 1 ? otherwise : new Label();
            body.locals.restore(state);
            take(arm, next);
            if (next != otherwise) {
                code.visitLabel(next);
            }
        }
    }

    private void take(Node.Arm arm, Label failed) {
        confirm(arm.key(), failed);
        Label shortcut = shortcuts.get(arm);
        if (shortcut != null) {
            code.visitLabel(shortcut);
        }
        fields(arm);
        body.write(arm.body(), exit);
    }

    private void confirm(Key key, Label failed) {
        if (key.tag() == Tags.SMALL) {
            body.words.word(subject);
            code.visitLdcInsn(key.scalar().integer().longValue());
            code.visitInsn(Opcodes.LCMP);
            code.visitJumpInsn(Opcodes.IFNE, failed);
            return;
        }
        body.locals.load(subject);
        if (key.kind() == Key.Kind.CONSTRUCTOR && key.arity() == 0) {
            Jvm.make(code, JvmNames.constructor(key.head()), 0);
            code.visitJumpInsn(Opcodes.IF_ACMPNE, failed);
            return;
        }
        if (key.kind() == Key.Kind.SCALAR) {
            body.statics.scalar(code, key.scalar());
            Jvm.support(code, "isInteger", "VV)Z");
        } else if (key.kind() == Key.Kind.CALL) {
            body.statics.global(code, Link.Kind.SYMBOL, key.head());
            Jvm.support(code, "isCallOf", "VV)Z");
        } else {
            code.visitTypeInsn(Opcodes.INSTANCEOF, key.isStuck() ? Jvm.APPLIED : JvmNames.constructor(key.head()));
        }
        code.visitJumpInsn(Opcodes.IFEQ, failed);
    }

    private void fields(Node.Arm arm) {
        for (int i = 0; i < arm.fields().size(); i++) {
            if (body.locals.isUsed(arm.fields().get(i), arm.body())) {
                String owner = JvmNames.constructor(arm.key().head());
                body.locals.load(subject);
                code.visitTypeInsn(Opcodes.CHECKCAST, owner);
                code.visitFieldInsn(Opcodes.GETFIELD, owner, Jvm.field(i), Jvm.V);
                body.locals.bind(arm.fields().get(i));
            }
        }
    }
}
