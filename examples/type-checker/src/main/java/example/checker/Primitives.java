package example.checker;

import static dev.jnbe.Core.variable;

import dev.jnbe.Core;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How the primitives compute. Their types are in primitives.tt. */
final class Primitives {
    private Primitives() {}

    static Map<String, Value> declare(Workspace<Tag> workspace) {
        Map<String, Value> globals = new HashMap<>();
        for (String name : List.of("U", "Pi", "Nat", "Z", "S", "Eq", "Refl", "Sigma", "pair", "Squash", "squash")) {
            globals.put(name, workspace.constructor(name));
        }
        workspace.matchAsNaturals(globals.get("Z"), globals.get("S"));
        globals.put("add", addition(workspace, Core.of(globals.get("Z")), Core.of(globals.get("S"))));
        globals.put("first", projection(workspace, "first", Core.of(globals.get("pair")), variable(4)));
        globals.put("second", projection(workspace, "second", Core.of(globals.get("pair")), variable(5)));
        globals.put("induction", workspace.symbol("induction"));
        globals.put("transport", workspace.symbol("transport"));
        induction(workspace, Core.of(globals.get("induction")), Core.of(globals.get("Z")), Core.of(globals.get("S")));

        // transport a p x y (Refl b z) px = px
        Core refl = Core.of(globals.get("Refl")).apply(variable(4), variable(5));
        Core transport = Core.of(globals.get("transport")).apply(variable(0), variable(1), variable(2), variable(3));
        workspace.addRule(7, transport.apply(refl, variable(6)), variable(6));
        return globals;
    }

    private static Value addition(Workspace<Tag> workspace, Core zero, Core successor) {
        Value add = workspace.operation("add", 2, arguments -> workspace
                .head(arguments.get(0))
                .integer()
                .flatMap(left -> workspace.head(arguments.get(1)).integer().map(left::add))
                .map(workspace::integer));
        Core m = variable(1);
        Core n = variable(0);
        workspace.addRule(1, Core.of(add).apply(zero, n), n);
        workspace.addRule(
                2,
                Core.of(add).apply(successor.apply(m), n),
                successor.apply(Core.of(add).apply(m, n)));
        return add;
    }

    /** {@code first a b (pair c d x y) = x}, where x is variable 4 and y is variable 5. */
    private static Value projection(Workspace<Tag> workspace, String name, Core pair, Core field) {
        Value projection = workspace.symbol(name);
        Core record = pair.apply(variable(2), variable(3), variable(4), variable(5));
        workspace.addRule(6, Core.of(projection).apply(variable(0), variable(1), record), field);
        return projection;
    }

    private static void induction(Workspace<Tag> workspace, Core induction, Core zero, Core successor) {
        Core motive = variable(0);
        Core base = variable(1);
        Core step = variable(2);
        Core n = variable(3);
        Core loop = induction.apply(motive, base, step);
        workspace.addRule(3, loop.apply(zero), base);
        workspace.addRule(4, loop.apply(successor.apply(n)), step.apply(n, loop.apply(n)));
    }
}
