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

    static Map<String, Value> declare(Workspace<String> workspace) {
        Map<String, Value> globals = new HashMap<>();
        for (String name : List.of("U", "Pi", "Nat", "Z", "S", "Eq", "Refl")) {
            globals.put(name, workspace.constructor(name));
        }
        globals.put("induction", workspace.symbol("induction"));
        globals.put("transport", workspace.symbol("transport"));
        induction(workspace, Core.of(globals.get("induction")), Core.of(globals.get("Z")), Core.of(globals.get("S")));

        // transport a p x y (Refl b z) px = px
        Core refl = Core.of(globals.get("Refl")).apply(variable(4), variable(5));
        Core transport = Core.of(globals.get("transport")).apply(variable(0), variable(1), variable(2), variable(3));
        workspace.addRule(7, transport.apply(refl, variable(6)), variable(6));
        return globals;
    }

    private static void induction(Workspace<String> workspace, Core induction, Core zero, Core successor) {
        Core motive = variable(0);
        Core base = variable(1);
        Core step = variable(2);
        Core n = variable(3);
        Core loop = induction.apply(motive, base, step);
        workspace.addRule(3, loop.apply(zero), base);
        workspace.addRule(4, loop.apply(successor.apply(n)), step.apply(n, loop.apply(n)));
    }
}
