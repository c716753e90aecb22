package dev.jnbe.dedukti;

import dev.jnbe.Core;
import dev.jnbe.Env;
import dev.jnbe.LimitException;
import dev.jnbe.dedukti.kernel.Fault;
import dev.jnbe.dedukti.kernel.Halt;
import dev.jnbe.dedukti.kernel.Signature;
import dev.jnbe.dedukti.kernel.Values;
import dev.jnbe.dedukti.syntax.Entry;
import dev.jnbe.dedukti.syntax.Printer;
import java.time.Duration;

/** Puts into words what the kernel has found. Terms are folded, and cut to a readable length. */
final class Explanation {
    /** Explaining evaluates a little, and that need not end. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Values values;
    private final Fault fault;
    private final String module;
    private final Printer printer;

    private Explanation(Fault fault, Values values, String module) {
        this.values = values;
        this.fault = fault;
        this.module = module;
        printer = new Printer(values, module, fault.scope);
    }

    static String of(Fault fault, Values values, String module) {
        values.allow(PATIENCE);
        return new Explanation(fault, values, module).text();
    }

    /** Of an assertion that has failed. */
    static String of(Entry.Test test, Signature signature, String module) {
        Printer printer = new Printer(signature.values, module, Env.empty());
        String left = "`" + printer.brief(test.left().core) + "`";
        String right = "`" + printer.brief(test.right().core) + "`";
        String relation = test.ofType()
                ? test.negated() ? " has the type " : " does not have the type "
                : test.negated() ? " is convertible with " : " is not convertible with ";
        boolean typesDiffer = !test.ofType() && !signature.haveOneType(test.left(), test.right());
        return "assertion failed: " + left + relation + right + (typesDiffer ? ", since their types differ" : "");
    }

    private String text() {
        String term = "`" + printer.brief(fault.term.core) + "`";
        return switch (fault.kind) {
            case MISMATCH -> term + " has the wrong type" + comparison();
            case WRONG_DOMAIN -> "the variable of this λ is given the wrong type" + comparison();
            case WRONG_ANNOTATION -> "this variable has another type in the left side" + comparison();
            case NOT_A_FUNCTION -> term + " is applied to an argument, but is no function" + line("its type: ", 0);
            case UNEXPECTED_LAMBDA -> term + " is a function, but none is expected here" + line("expected: ", 0);
            case NOT_A_TYPE -> term + " is not a type" + line("its type: ", 0);
            case UNEXPECTED_KIND -> term + " is a kind, so it cannot be the body of a λ or of a definition";
            case UNTYPED_LAMBDA -> "cannot infer the type of " + term + "; give its variable a type";
            case HEAD_IS_NO_SYMBOL -> "a left side must start with a symbol, not with " + term;
            case HEAD_IS_STATIC -> term + " can have no rules; only a symbol declared with `def` or `injective` can";
            case HEAD_NEEDS_OPERANDS ->
                term + " is associative and commutative, so a rule for it needs one or two arguments";
            case NOT_A_PATTERN ->
                term
                        + " is no pattern: a left side can have no `Type`, product, β-redex, type on a λ or applied `{...}`";
            case NOT_A_DISTINCT_BOUND_VARIABLE ->
                "the arguments of a pattern variable must be distinct bound variables, and " + term + " is not one";
            case UNEQUAL_ARITIES -> term + " has another number of arguments elsewhere in the left side";
            case NOT_ON_THE_LEFT -> term + " is not matched by the left side, so it cannot be used";
            case TOO_FEW_ARGUMENTS -> term + " needs at least as many arguments as it has in the left side";
            case TYPE_OUT_OF_SCOPE ->
                "the type of " + term + " depends on a variable that is not in scope for it" + line("its type: ", 0);
            case CIRCULAR_TYPES ->
                "by an equation of this left side, a variable's type would contain that variable" + equation();
            case NEVER_HOLDS -> "this left side matches no well-typed term: an equation can never hold" + equation();
            case NEVER_MATCHES -> "this rule never applies: " + term + " is a definition, and is unfolded first";
        };
    }

    private String equation() {
        return line("left:  ", 0) + line("right: ", 1);
    }

    /** Where the cut may have hidden the difference, that is shown apart. */
    private String comparison() {
        String both = line("expected: ", 0) + line("found:    ", 1);
        if (!both.contains("...")) {
            return both;
        }
        try {
            Difference whole = new Difference(folded(0), folded(1), fault.scope);
            Difference part = whole.innermost(values);
            Printer inner = new Printer(values, module, part.scope());
            return part == whole
                    ? both
                    : both + "\n    where the first has: " + inner.brief(part.expected())
                            + "\n    the second has:      " + inner.brief(part.found());
        } catch (LimitException | Halt | StackOverflowError tooLong) {
            return both;
        }
    }

    private String line(String label, int index) {
        try {
            return "\n    " + label + printer.brief(folded(index));
        } catch (LimitException | Halt tooLong) {
            return "\n    " + label + "...";
        }
    }

    private Core folded(int index) {
        return values.folded(fault.values.get(index), fault.scope);
    }
}
