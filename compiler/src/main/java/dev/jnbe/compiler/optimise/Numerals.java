package dev.jnbe.compiler.optimise;

import static java.util.Objects.requireNonNull;

import dev.jnbe.compiler.core.CodeSize;
import dev.jnbe.compiler.core.FreeVariables;
import dev.jnbe.compiler.core.Function;
import dev.jnbe.compiler.core.Key;
import dev.jnbe.compiler.core.Node;
import dev.jnbe.compiler.core.Nodes;
import dev.jnbe.compiler.core.Primitive;
import dev.jnbe.compiler.core.Rewriter;
import dev.jnbe.runtime.link.Symbol;
import dev.jnbe.runtime.term.Scalar;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches unary numerals by their count. Patterns like {@code S (S (S Z))} make a chain of switches, one for each cell;
 * this jumps into the chain at the end of the subject's run.
 *
 * <pre>
 * switch x { S a -> switch a { S b -> switch b {…}; … }; … }     becomes
 * join L2(b) = switch b {…} in join L1(a) = switch a { S b -> L2(b); … } in
 * switch x { S _ -> switch cells(x) { 1 -> L1(base); _ -> L2(base) }; … }
 * </pre>
 */
public final class Numerals extends Rewriter {
    /** A shorter chain is walked as fast. */
    private static final int MIN_CELLS = 4;

    private static final int MAX_CELLS = 32;

    private Numerals() {}

    /** It leaves a function alone that would have to be split. */
    public static void jump(Function function) {
        int room = CodeSize.MAX_BODY;
        if (CodeSize.of(function.body, room) <= room) {
            Node body = new Numerals().visit(function.body);
            function.body = CodeSize.of(body, room) <= room ? body : function.body;
        }
    }

    private static Node.@Nullable Arm cellOf(Node.Switch match, @Nullable Symbol constructor) {
        for (Node.Arm arm : match.arms()) {
            Symbol symbol = arm.key().symbol();
            if (symbol != null && symbol.heading().counted() && (constructor == null || symbol == constructor)) {
                return arm;
            }
        }
        return null;
    }

    /** The switch on a cell's field that its arm consists of. */
    private static Node.@Nullable Switch below(Node.Arm cell) {
        return cell.body() instanceof Node.Switch match
                        && match.scrutinee() == cell.fields().get(0)
                ? match
                : null;
    }

    @Override
    protected Node visit(Node node) {
        Node.Arm top =
                node instanceof Node.Switch match && match.scrutinee() instanceof Node.Var ? cellOf(match, null) : null;
        List<Node.Switch> chain = new ArrayList<>();
        for (Node.Arm cell = top; cell != null && chain.size() < MAX_CELLS; ) {
            Node.Switch next = below(cell);
            if (next == null) {
                break;
            }
            chain.add(next);
            cell = cellOf(next, cell.key().symbol());
            // The cells that are jumped over have no variables.
            if (cell != null && FreeVariables.of(cell.body()).contains((Node.Var) next.scrutinee())) {
                break;
            }
        }
        return top == null || chain.size() < MIN_CELLS ? visitChildren(node) : jumping((Node.Switch) node, top, chain);
    }

    private Node jumping(Node.Switch match, Node.Arm top, List<Node.Switch> chain) {

        List<Node.Label> labels = new ArrayList<>();
        List<Node.Arm> jumps = new ArrayList<>();
        for (Node.Switch level : chain) {
            labels.add(new Node.Label(List.of((Node.Var) level.scrutinee())));
            Node base = Primitive.BELOW.with(labels.size(), match.scrutinee());
            Node jump = new Node.Jump(labels.get(labels.size() - 1), List.of(base));
            jumps.add(new Node.Arm(Key.of(Scalar.of(labels.size())), List.of(), jump));
        }
        Node longest = jumps.remove(jumps.size() - 1).body();
        Node result = new Node.Switch(Primitive.CELLS.with(chain.size(), match.scrutinee()), jumps, longest);
        for (int i = 0; i < chain.size(); i++) {
            Node.Switch level = chain.get(i);
            if (i + 1 < chain.size()) {
                Node.Arm cell = requireNonNull(cellOf(level, top.key().symbol()));
                Node.Var field = new Node.Var("field");
                level = with(
                        level,
                        cell,
                        new Node.Arm(cell.key(), List.of(field), new Node.Jump(labels.get(i + 1), List.of(field))));
            }
            result = new Node.Join(labels.get(i), i + 1 < chain.size() ? visitChildren(level) : visit(level), result);
        }
        Node.Switch others =
                (Node.Switch) visitChildren(with(match, top, new Node.Arm(top.key(), top.fields(), Nodes.NOTHING)));
        return with(
                others,
                requireNonNull(cellOf(others, null)),
                new Node.Arm(top.key(), List.of(new Node.Var("field")), result));
    }

    private static Node.Switch with(Node.Switch match, Node.Arm old, Node.Arm replacement) {
        List<Node.Arm> arms = new ArrayList<>();
        for (Node.Arm arm : match.arms()) {
            arms.add(arm == old ? replacement : arm);
        }
        return new Node.Switch(match.scrutinee(), arms, match.otherwise());
    }
}
