package dev.jnbe.bench.export;

import dev.jnbe.bench.system.Failure;
import dev.jnbe.compiler.rec.RecParser;
import dev.jnbe.runtime.term.Item;
import dev.jnbe.runtime.text.Decoder;
import dev.jnbe.runtime.text.Place;
import dev.jnbe.runtime.text.Problem;
import dev.jnbe.runtime.text.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A {@code .rec} file, ready to be exported.
 *
 * @param constructors by sort
 * @param originalNames the file's name for each exported one
 */
public record Specification(
        Map<String, List<Signature>> constructors,
        List<Signature> operations,
        List<Rule> rules,
        List<Tree> queries,
        Map<String, String> originalNames) {

    record Signature(String name, List<String> arguments, String result) {}

    /** Its left side is linear, and names its variables in order, so that equal patterns are equal trees. */
    record Rule(Tree left, Tree right, List<Condition> conditions) {}

    record Condition(Tree left, boolean equal, Tree right) {}

    public static Specification read(Path file) {
        List<Problem> problems = new ArrayList<>();
        Source source = new Source(file.toString(), Decoder.decode(Decoder.read(file, Place.file(file.toString()))));
        List<Item> items = RecParser.parse(source, file, List.of(), problems).items();
        if (!problems.isEmpty()) {
            throw new Failure(problems.get(0).place() + ": " + problems.get(0).message());
        }
        return new SpecificationBuilder(items).build();
    }

    public String toOcaml() {
        return new OcamlExport(this).text();
    }

    public String toHaskell() {
        return new HaskellExport(this).text();
    }

    public String toMaude() {
        return new MaudeExport(this).text();
    }
}
