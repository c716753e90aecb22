package dev.jnbe.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jnbe.Head;
import dev.jnbe.LimitException;
import dev.jnbe.Mark;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import dev.jnbe.script.Expr.Literal;
import dev.jnbe.script.Expr.Name;
import dev.jnbe.script.Expr.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Also makes the calls that a kernel needs: marks, call-backs, literals, {@code unfold} and {@code blockers}. */
final class KernelReplay extends Replay {
    private static final int MAX_UNFOLDINGS = 4;

    private final Signature signature = new Signature();
    private final List<Mark> marks = new ArrayList<>();
    private final Operations operations;
    private boolean mayBeAbandoned;

    KernelReplay(Workspace<Type> workspace, Set<Feature> features) {
        super(workspace, features);
        operations = new Operations(workspace, values);
        if (features.contains(Feature.EQUALITIES)) {
            workspace.setEqualities(new TypedEqualities(this));
        }
    }

    @Override
    void change(Step step) {
        signature.apply(step);
        if (step instanceof Step.OpenMark) {
            marks.add(workspace.mark());
        } else if (step instanceof Step.RollBack back) {
            marks.get(back.mark()).rollBack();
        } else if (step instanceof Step.CloseMark close) {
            marks.get(close.mark()).close();
        } else {
            super.change(step);
        }
        marks.subList(signature.openMarks(), marks.size()).clear();
        if (features.contains(Feature.VIEWS) && step.equals(new Step.Declare(Known.CONS, List.of()))) {
            workspace.matchAsNaturals(values.get(Known.ZERO), values.get(Known.SUCCESSOR));
            workspace.matchAs(String.class, this::asList);
        }
    }

    private Value asList(String text) {
        return text.isEmpty()
                ? values.get(Known.NIL)
                : workspace.apply(
                        values.get(Known.CONS),
                        workspace.integer(text.charAt(0) - 'a'),
                        workspace.literal(text.substring(1)));
    }

    @Override
    Value declare(Name name) {
        return name.role() == Role.OPERATION ? operations.declare(name) : super.declare(name);
    }

    @Override
    Value define(Step.Define definition) {
        return definition.height() == 0
                ? super.define(definition)
                : workspace.define(
                        definition.name().text(), definition.height(), () -> core(definition.body(), List.of()));
    }

    @Override
    Value literal(Object value) {
        return value instanceof Long number ? workspace.integer(number) : workspace.literal(value);
    }

    @Override
    Expr atom(Head head) {
        return head.literal(String.class).<Expr>map(Literal::new).orElseGet(() -> super.atom(head));
    }

    @Override
    boolean convertible(Value left, Value right, Type type) {
        return features.contains(Feature.EQUALITIES)
                ? workspace.convertibleAt(left, right, type)
                : super.convertible(left, right, type);
    }

    /** After an exception a value may be abandoned. The globals must still be good, so one that is made again must work. */
    @Override
    Expr answer(Step.Ask ask) {
        try {
            return look(ask);
        } catch (LimitException reached) {
            if (!mayBeAbandoned || reached.limit() != LimitException.Limit.ABANDONED) {
                throw reached;
            }
            signature.names(Role.VALUE).forEach(value -> values.put(value, make(signature.body(value))));
            return look(ask);
        }
    }

    private Expr look(Step.Ask ask) {
        Value value = values.get(ask.value());
        return switch (ask.look()) {
            case UNFOLD -> normalForm(unfolded(value));
            case BLOCKERS -> checkBlockers(ask.value());
            case FAIL -> fail(value);
            default -> super.answer(ask);
        };
    }

    private Value unfolded(Value start) {
        Value value = start;
        for (int i = 0; i < MAX_UNFOLDINGS; i++) {
            value = workspace.unfold(value).orElse(value);
        }
        return value;
    }

    /** Only an open hole can block, and the solution of any other leaves the head as it is. */
    private Expr checkBlockers(Name name) {
        Value value = values.get(name);
        List<Value> blockers = workspace.blockers(value);
        for (Value blocker : blockers) {
            assertTrue(signature.body(nameOf(blocker)) == null, () -> blocker + " is solved, and blocks");
        }
        Optional<Value> firstHole = blockers.stream()
                .filter(blocker -> nameOf(blocker) != null && nameOf(blocker).role() == Role.HOLE)
                .findFirst();
        assertEquals(
                firstHole.isPresent(),
                workspace
                        .blocker(value)
                        .map(this::nameOf)
                        .filter(first -> first.role() == Role.HOLE)
                        .isPresent());
        Reference reference = new Reference(signature.completed(0), features);
        if (Judge.answer(new Step.Ask(Step.Look.QUOTE, name, name), name, reference)
                .isEmpty()) {
            return NOTHING;
        }
        Expr before = outline(workspace.head(value));
        try (Mark mark = workspace.mark()) {
            for (Step.Declare hole : signature.openHoles()) {
                if (!blockers.contains(values.get(hole.name()))) {
                    workspace.solve(
                            values.get(hole.name()), core(hole.candidates().get(0), List.of()));
                    try {
                        assertEquals(before, outline(workspace.head(value)), hole.name() + " is not among " + blockers);
                    } finally {
                        mark.rollBack();
                    }
                }
            }
        }
        return NOTHING;
    }

    private Expr fail(Value value) {
        Operations.Failure failure = operations.breakDown();
        try {
            normalForm(value);
            assertFalse(failure.wasThrown, "the exception of an operation is lost");
        } catch (Operations.Failure thrown) {
            assertSame(failure, thrown);
            mayBeAbandoned = true;
        } finally {
            operations.recover();
        }
        return NOTHING;
    }
}
