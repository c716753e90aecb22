package dev.jnbe.cli.jobs;

import dev.jnbe.LimitException;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.Messages;
import java.io.IOException;

/** A piece of a {@link Batch}. It may be stopped and run again, so it has no effect but on the console it is given. */
public interface Job {
    /** The other jobs that run at the same time. */
    interface Company {
        /** Throws if the job might not have reached this limit on its own. Call it before reporting the limit. */
        void ruleOut(LimitException reached);
    }

    void run(Console console, Company company) throws IOException;

    /** Called when this becomes the job that the user waits for. */
    default void beginProgress(Messages messages) {}
}
