package example.postage;

import static dev.jnbe.Term.integer;
import static dev.jnbe.Term.name;

import dev.jnbe.Evaluator;
import dev.jnbe.Program;
import dev.jnbe.Term;
import java.time.Duration;
import java.util.List;

/** Prices orders with rules that the build has compiled. It runs without jnbe's compiler. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Program program = Program.load("postage", Main.class.getClassLoader());
        Evaluator evaluator = program.evaluator().withTimeout(Duration.ofSeconds(30));

        Term known = total("Abroad", name("Letter"), name("Box").apply(integer(3500)));
        System.out.println(evaluator.normalise(known).integer());

        // `grams` is not declared, so it is a free variable, and the result is a formula.
        Term open = total("Home", name("Letter"), name("Box").apply(name("grams")));
        System.out.println(evaluator.normalise(open));

        Term parcel = name("parcel");
        System.out.println(
                evaluator.convertible(total("Home", parcel), name("price").apply(parcel)));
    }

    private static Term total(String zone, Term... parcels) {
        return name("total").apply(name(zone), Term.list(List.of(parcels)));
    }
}
