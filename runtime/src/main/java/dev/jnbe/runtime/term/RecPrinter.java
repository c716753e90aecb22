package dev.jnbe.runtime.term;

import dev.jnbe.runtime.control.Run;
import java.io.IOException;

/** Prints a first-order term in the notation of {@code .rec} files: {@code cons(s(d0),nil)}. */
public final class RecPrinter {
    private RecPrinter() {}

    public static void print(Flat term, Appendable target) throws IOException {
        if (!isFirstOrder(term)) {
            Printer.print(term, false, target);
            return;
        }
        Output out = new Output(target, false);
        Ints missingArguments = new Ints();
        int arguments = 0;
        for (int position = 0; position < term.length(); position++) {
            if (term.kind(position) == Flat.APPLY) {
                arguments++;
                continue;
            }
            out.write(term.head(position).name());
            if (arguments > 0) {
                out.write('(');
                missingArguments.add(arguments);
                arguments = 0;
                continue;
            }
            while (!missingArguments.isEmpty() && missingArguments.top() == 1) {
                missingArguments.pop();
                out.write(')');
            }
            if (!missingArguments.isEmpty()) {
                missingArguments.add(missingArguments.pop() - 1);
                out.write(',');
            }
        }
        out.flush();
    }

    private static boolean isFirstOrder(Flat term) {
        for (int position = 0; position < term.length(); position++) {
            Run.poll();
            int kind = term.kind(position);
            if (kind != Flat.APPLY && kind != Flat.HEAD) {
                return false;
            }
        }
        return true;
    }
}
