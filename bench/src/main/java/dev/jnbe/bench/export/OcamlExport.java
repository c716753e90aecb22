package dev.jnbe.bench.export;

import static java.util.Objects.requireNonNull;

import dev.jnbe.bench.export.Specification.Signature;
import dev.jnbe.compiler.graph.Components;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a specification as an OCaml program that times its queries and prints the names in their results. */
final class OcamlExport {
    /** The program's arguments, if it has any, are the milliseconds to warm up and to measure for. */
    private static final String REPORT = """
            let repeat_for millis =
              let start = Unix.gettimeofday () and runs = ref 0 in
              let spent () = 1000. *. (Unix.gettimeofday () -. start) in
              while spent () < float_of_string millis do List.iter (fun run -> run ()) !queries; incr runs done;
              spent () /. float !runs
            let () =
              Printf.eprintf "query: %.6f ms\\n" (1000. *. !elapsed);
              match Sys.argv with
              | [| _; warm_up; period |] -> ignore (repeat_for warm_up); Printf.eprintf "warm: %.6f ms\\n" (repeat_for period)
              | _ -> ()
            """;

    private final Specification specification;
    private final StringBuilder out = new StringBuilder();

    OcamlExport(Specification specification) {
        this.specification = specification;
    }

    String text() {
        out.append("type unused = unit\n");
        specification.constructors().forEach((sort, constructors) -> {
            out.append("and ").append(sort).append(" =");
            constructors.forEach(constructor -> out.append(" | ")
                    .append(constructor.name())
                    .append(constructor.arguments().isEmpty() ? "" : " of ")
                    .append(String.join(" * ", constructor.arguments())));
            out.append('\n');
        });
        out.append("let rec put name = print_string name; print_char ' '\n");
        specification.constructors().forEach(this::printerAndEquality);
        Map<String, Procedure> procedures = new HashMap<>();
        Map<String, List<String>> calls = new LinkedHashMap<>();
        for (Procedure procedure : Procedures.of(specification)) {
            procedures.put(procedure.name(), procedure);
            calls.put(procedure.name(), procedure.callees());
        }
        // One `let rec` for everything would keep ocamlopt from inlining.
        for (List<String> component : Components.of(calls)) {
            define(component.stream().map(procedures::get).toList(), calls);
        }
        out.append("""
                let elapsed = ref 0.
                let queries = ref []
                let query print compute =
                  queries := (fun () -> ignore (Sys.opaque_identity (compute ()))) :: !queries;
                  let start = Unix.gettimeofday () in
                  let result = compute () in
                  elapsed := !elapsed +. (Unix.gettimeofday () -. start);
                  print result; print_char '\\n'
                """);
        specification
                .queries()
                .forEach(query ->
                        out.append("let () = query print_%s (fun () -> %s)\n".formatted(query.sort(), term(query))));
        return out + REPORT;
    }

    private void printerAndEquality(String sort, List<Signature> constructors) {
        StringBuilder equality = new StringBuilder("and equal_" + sort + " x y = x == y || match x, y with\n");
        out.append("and print_").append(sort).append(" = function\n");
        for (Signature constructor : constructors) {
            List<String> fields = constructor.arguments();
            String left = construct(
                    constructor.name(),
                    IntStream.range(0, fields.size()).mapToObj(i -> "x" + i).toList());
            String right = construct(
                    constructor.name(),
                    IntStream.range(0, fields.size()).mapToObj(i -> "y" + i).toList());
            out.append("  | %s -> put \"%s\"".formatted(left, constructor.name()));
            equality.append("  | %s, %s -> true".formatted(left, right));
            for (int i = 0; i < fields.size(); i++) {
                out.append("; print_%s x%d".formatted(fields.get(i), i));
                equality.append(" && equal_%s x%d y%d".formatted(fields.get(i), i, i));
            }
            out.append('\n');
            equality.append('\n');
        }
        out.append(equality).append("  | _ -> false\n");
    }

    private void define(List<Procedure> component, Map<String, List<String>> calls) {
        for (Procedure procedure : component) {
            if (procedure.parameters().isEmpty()) {
                out.append("let memo_%s : %s option ref = ref None\n".formatted(procedure.name(), procedure.result()));
            }
        }
        String first = component.get(0).name();
        String keyword =
                component.size() > 1 || requireNonNull(calls.get(first)).contains(first) ? "let rec" : "let";
        for (Procedure procedure : component) {
            out.append("%s %s%s =\n".formatted(keyword, procedure.name(), arguments(procedure.parameters())));
            keyword = "and";
            if (procedure.parameters().isEmpty()) {
                // A constant is evaluated once, as in jnbe and Haskell.
                out.append("  match !memo_%1$s with Some v -> v | None ->\n  let v = (%2$s) in memo_%1$s := Some v; v\n"
                        .formatted(procedure.name(), match(procedure)));
            } else {
                out.append("  ").append(match(procedure)).append('\n');
            }
        }
    }

    private static String match(Procedure procedure) {
        StringBuilder text = new StringBuilder("match " + tuple(procedure.parameters()) + " with");
        procedure
                .arms()
                .forEach(arm -> text.append("\n  | %s -> %s".formatted(tuple(arm.patterns()), body(arm.body()))));
        return text + "\n  | _ -> " + body(new Procedure.Stuck());
    }

    private static String body(Procedure.Body body) {
        if (body instanceof Procedure.Let let) {
            return "(let %s = %s in %s)".formatted(let.variable().name(), term(let.value()), body(let.rest()));
        } else if (body instanceof Procedure.If test) {
            String equal =
                    test.right().isConstant() ? "(==)" : "equal_" + test.left().sort();
            return "(if %s%s then %s else %s)"
                    .formatted(
                            equal,
                            arguments(List.of(test.left(), test.right())),
                            body(test.equal()),
                            body(test.different()));
        }
        return body instanceof Procedure.Return result ? term(result.value()) : "raise (Failure \"no rule applies\")";
    }

    private static String term(Tree term) {
        return term.kind() == Tree.Kind.CALL
                ? "(" + term.name() + arguments(term.arguments()) + ")"
                : construct(
                        term.name(),
                        term.arguments().stream().map(OcamlExport::term).toList());
    }

    private static String construct(String name, List<String> fields) {
        return fields.isEmpty() ? name : "(" + name + " (" + String.join(", ", fields) + "))";
    }

    private static String arguments(List<Tree> terms) {
        return terms.isEmpty()
                ? " ()"
                : terms.stream().map(term -> " " + term(term)).collect(Collectors.joining());
    }

    private static String tuple(List<Tree> terms) {
        return terms.stream().map(OcamlExport::term).collect(Collectors.joining(", ", "(", ")"));
    }
}
