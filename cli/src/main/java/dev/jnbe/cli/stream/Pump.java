package dev.jnbe.cli.stream;

import dev.jnbe.Evaluator;
import dev.jnbe.Query;
import dev.jnbe.Value;
import dev.jnbe.Workspace;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** Applies a query to the input and writes its result. It returns whether the result has ended. */
final class Pump implements Callable<Boolean>, Supplier<Boolean> {
    private final Workspace<String> workspace;
    private final Query query;
    private final Element element;
    private final InputStream in;
    private final Outlet outlet;

    Pump(Workspace<String> workspace, Query query, Element element, InputStream in, Outlet outlet) {
        this.workspace = workspace;
        this.query = query;
        this.element = element;
        this.in = in;
        this.outlet = outlet;
    }

    @Override
    public Boolean call() {
        return Evaluator.onLargeStack(this);
    }

    @Override
    public Boolean get() {
        OutputList output = start();
        for (int octet = output.next(); octet != OutputList.END; octet = output.next()) {
            if (!outlet.write(octet)) {
                return false;
            }
        }
        return true;
    }

    /** A method of its own, so that no variable keeps the start of either list. */
    private OutputList start() {
        InputStream all = new SequenceInputStream(new ByteArrayInputStream(query.trailingBytes()), in);
        Value input = workspace.defer(new InputList(workspace, element, all, outlet));
        return new OutputList(
                workspace, element, workspace.apply(workspace.eval(query.terms().get(0)), input));
    }
}
