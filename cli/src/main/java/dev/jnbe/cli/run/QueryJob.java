package dev.jnbe.cli.run;

import dev.jnbe.Evaluator;
import dev.jnbe.InputException;
import dev.jnbe.LimitException;
import dev.jnbe.Program;
import dev.jnbe.Query;
import dev.jnbe.Term;
import dev.jnbe.Type;
import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.args.Option;
import dev.jnbe.cli.console.Console;
import dev.jnbe.cli.console.ExitCode;
import dev.jnbe.cli.console.Messages;
import dev.jnbe.cli.jobs.Job;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs one query, and prints its result or its failure. */
record QueryJob(
        Query query,
        int number,
        Program program,
        Evaluator evaluator,
        Arguments arguments,
        @Nullable Duration timeout,
        boolean timed,
        @Nullable LastResult last)
        implements Job {
    @Override
    public void beginProgress(Messages messages) {
        messages.beginProgress(number);
    }

    @Override
    public void run(Console console, Company company) throws IOException {
        long start = System.nanoTime();
        Observer observer = arguments.isTraced() ? new Observer(arguments, console.messages) : null;
        LimitException unanswered = null;
        boolean evaluated = false;
        try {
            if (console.messages.isTerminal()) {
                console.messages.report(query.warnings());
                start = System.nanoTime();
            }
            Evaluator observed =
                    observer == null ? inTime(start) : inTime(start).withTrace(observer);
            if (isAssertion()) {
                verify(console, observed);
            } else {
                Term result = normalForm(observed);
                evaluated = true;
                answer(result, console, start);
            }
        } catch (LimitException reached) {
            company.ruleOut(reached);
            console.out.abandonLine();
            fail(console, ExitCode.LIMIT, Console.describe(reached));
            unanswered = !evaluated && Culprits.areSought(reached) ? reached : null;
        } catch (InputException refused) {
            fail(console, ExitCode.BAD_INPUT, refused.diagnostics().get(0).message());
        }
        if (timed) {
            console.messages.time("query " + number, start);
        }
        if (unanswered != null && observer != null) {
            console.messages.report(observer.culprits.notes(""));
        } else if (unanswered != null) {
            console.messages.report(Culprits.byRepeating(this::evaluate, evaluator, program, unanswered));
        }
        if (observer != null && arguments.has(Option.PROFILE)) {
            console.messages.line(observer.profile.toString());
        }
    }

    private boolean isAssertion() {
        return query.kind() == Query.Kind.ASSERT_EQUAL || query.kind() == Query.Kind.ASSERT_DIFFERENT;
    }

    private void evaluate(Evaluator other) {
        if (isAssertion()) {
            other.convertible(term(0), term(1));
        } else {
            normalForm(other);
        }
    }

    /** The steps of a query share its time. */
    private Evaluator inTime(long start) {
        if (timeout == null) {
            return evaluator;
        }
        Duration left = timeout.minusNanos(System.nanoTime() - start);
        return evaluator.withTimeout(left.isNegative() ? Duration.ZERO : left);
    }

    private void answer(Term result, Console console, long start) throws IOException {
        if (last != null) {
            last.keep(result);
        }
        String print = arguments.value(Option.PRINT);
        if (print.equals("size")) {
            console.out.append(Long.toString(result.size())).endLine();
        } else if (!print.equals("none")) {
            Term shown = print.equals("shared") ? inTime(start).share(result) : result;
            inTime(start).print(shown, notation(), console.out);
            console.out.endLine();
        }
        if (arguments.has(Option.EXPLAIN)) {
            console.messages.report(inTime(start).explain(result));
        }
    }

    private Term term(int index) {
        Term term = query.terms().get(index);
        return last == null ? term : last.boundIn(term);
    }

    private Term normalForm(Evaluator timely) {
        Term term = term(0);
        if (query.kind() == Query.Kind.NORMALISE) {
            return timely.normalise(term);
        }
        Optional<Type> type = query.type();
        return type.isPresent() ? timely.longForm(term, type.get()) : timely.longForm(term);
    }

    private void verify(Console console, Evaluator timely) throws IOException {
        List<Term> sides = List.of(term(0), term(1));
        if (timely.convertible(sides.get(0), sides.get(1)) != (query.kind() == Query.Kind.ASSERT_EQUAL)) {
            fail(console, ExitCode.ASSERTION_FAILED, FailedAssertion.describe(evaluator, query, sides, notation()));
        }
    }

    private Term.Notation notation() {
        boolean levels = arguments.value(Option.NAMES).equals("levels") && query.notation() != Term.Notation.REC;
        return levels ? Term.Notation.LEVEL_NAMES : query.notation();
    }

    private void fail(Console console, int code, String message) {
        console.fail(code, List.of(query.error(message)));
    }
}
