package dev.jnbe.compiler.core;

import dev.jnbe.runtime.control.Run;
import dev.jnbe.runtime.term.Printer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shows the intermediate form, for {@code jnbe dump}. */
public final class CorePrinter {
    private static final int MAX_INDENT = 40;

    private final Map<Function, String> functionNames;
    private final StringBuilder out;
    private final Map<Node.Var, String> variables = new HashMap<>();
    private final Map<Node.Label, String> labels = new HashMap<>();

    private CorePrinter(Map<Function, String> functionNames, StringBuilder out) {
        this.functionNames = functionNames;
        this.out = out;
    }

    /** Prints each function that has a name in the map. */
    public static void print(Map<Function, String> names, StringBuilder out) {
        for (Map.Entry<Function, String> entry : names.entrySet()) {
            CorePrinter printer = new CorePrinter(names, out);
            out.append(entry.getValue());
            printer.list(entry.getKey().parameters, 0);
            out.append(" =");
            printer.block(entry.getKey().body, 1);
            out.append("\n\n");
        }
    }

    private StringBuilder line(int indent) {
        return out.append('\n').append("  ".repeat(Math.min(indent, MAX_INDENT)));
    }

    private void block(Node node, int indent) {
        line(indent);
        node(node, indent);
    }

    private void list(List<? extends Node> nodes, int indent) {
        out.append('(');
        for (int i = 0; i < nodes.size(); i++) {
            out.append(i == 0 ? "" : ", ");
            node(nodes.get(i), indent + 1);
        }
        out.append(')');
    }

    private void node(Node node, int indent) {
        Run.poll();
        if (node instanceof Node.Var variable) {
            variables.putIfAbsent(variable, variable.name + "#" + variables.size());
            out.append(variables.get(variable));
        } else if (node instanceof Node.Let || node instanceof Node.Define) {
            out.append("let ");
            node(node.bound(1).get(0), indent);
            out.append(" = ");
            node(node.children().get(0), indent + 1);
            block(node.children().get(1), indent);
        } else if (node instanceof Node.Switch match) {
            out.append("switch ");
            node(match.scrutinee(), indent + 1);
            for (Node.Arm arm : match.arms()) {
                line(indent + 1).append(arm.key());
                list(arm.fields(), indent);
                out.append(" ->");
                block(arm.body(), indent + 2);
            }
            line(indent + 1).append("_ ->");
            block(match.otherwise(), indent + 2);
        } else if (node instanceof Node.If choice) {
            out.append("if ");
            node(choice.test(), indent + 1);
            block(choice.then(), indent + 1);
            line(indent).append("else");
            block(choice.otherwise(), indent + 1);
        } else if (node instanceof Node.Join join) {
            labels.put(join.label(), "L" + labels.size());
            out.append("join ").append(labels.get(join.label()));
            list(join.label().parameters, indent);
            block(join.handler(), indent + 1);
            block(join.body(), indent);
        } else if (node instanceof Node.Lambda lambda) {
            out.append("lambda");
            list(lambda.parameters(), indent);
            block(lambda.body(), indent + 1);
        } else {
            out.append(head(node));
            if (!node.children().isEmpty() || node instanceof Node.Call) {
                list(node.children(), indent);
            }
        }
    }

    private String head(Node node) {
        Function target = Nodes.target(node);
        if (target != null) {
            String name = functionNames.getOrDefault(target, target.origin.name());
            return node instanceof Node.Call ? name : (node instanceof Node.Close ? "closure " : "thunk ") + name;
        } else if (node instanceof Node.Literal literal) {
            return literal.value().toString();
        } else if (node instanceof Node.Global global) {
            return "'" + global.symbol().name();
        } else if (node instanceof Node.Pooled pooled) {
            return "`" + Printer.text(pooled.link().term()) + "`";
        } else if (node instanceof Node.Construct construct) {
            return construct.constructor().name();
        } else if (node instanceof Node.Prim prim) {
            return "%" + prim.primitive().method + (prim.primitive().takesOperand() ? "." + prim.operand() : "");
        } else if (node instanceof Node.Jump jump) {
            return "jump " + labels.get(jump.label());
        }
        return node instanceof Node.Apply ? "apply" : "delay";
    }
}
