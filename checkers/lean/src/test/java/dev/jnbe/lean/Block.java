package dev.jnbe.lean;

import static dev.jnbe.lean.Node.bind;
import static dev.jnbe.lean.Node.named;
import static dev.jnbe.lean.Node.variables;

import dev.jnbe.lean.Node.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes a mutual block with the recursors that it would have if it were right, so that a wrong one breaks only the rule that
 * its test is about. It starts with {@code large} or {@code small} for the sort of the motives, and perhaps {@code k}. Further
 * types follow after {@code and}, and those that it is nested in are spelled out after {@code nested}.
 */
final class Block {
    private record Case(Node constructor, Node type) {}

    private record Member(Node former, Node arity, List<Case> cases) {
        List<Node> indicesOf(Node type) {
            List<Node> arguments = type.arguments();
            return arguments.subList(
                    Math.min(arguments.size(), former.arguments().size()), arguments.size());
        }
    }

    private final Export export;
    private final boolean large;
    private final boolean k;
    private final List<String> names = new ArrayList<>();
    private final List<String> levels;
    private final List<Binding> parameters;
    private final List<Member> members = new ArrayList<>();
    private final List<Binding> premises = new ArrayList<>();

    Block(Export export, Notation in) {
        this.export = export;
        large = in.next().equals("large");
        k = in.accept("k");
        names.add(in.next());
        levels = in.levels().stream().map(Node::text).toList();
        parameters = in.bindings();
        readMember(in, applied(names.get(0)), names.get(0));
        while (in.accept("and")) {
            String name = in.next();
            names.add(name);
            readMember(in, applied(name), name);
        }
        while (in.accept("nested")) {
            readMember(in, in.atom(), "");
        }
    }

    private Node applied(String constant) {
        return named(constant, levels).apply(variables(parameters));
    }

    private void readMember(Notation in, Node former, String name) {
        Member member = new Member(former, in.after(":"), new ArrayList<>());
        while (in.accept("|")) {
            member.cases.add(new Case(name.isEmpty() ? in.atom() : applied(name + "." + in.next()), in.after(":")));
        }
        members.add(member);
    }

    String json() {
        List<Node> fieldTypes = members.stream()
                .flatMap(member -> member.cases.stream())
                .flatMap(each -> each.type.domains().stream())
                .map(Binding::type)
                .filter(type -> type.mentions(names))
                .toList();
        String flags = Export.json(
                "'numNested':%d,'isRec':%b,'isReflexive':%b",
                members.size() - names.size(),
                !fieldTypes.isEmpty(),
                fieldTypes.stream().anyMatch(type -> !type.domains().isEmpty()));
        String common = Export.json("'numParams':%d,'all':%s,'isUnsafe':false", parameters.size(), export.names(names));
        List<String> types = new ArrayList<>();
        List<String> constructors = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Member member = members.get(i);
            List<String> own = member.cases.stream()
                    .map(each -> each.constructor.head().text())
                    .toList();
            types.add(Export.json(
                    "{%s,%s,%s,'numIndices':%d,'ctors':%s}",
                    signature(names.get(i), member.arity),
                    common,
                    flags,
                    member.arity.domains().size(),
                    export.names(own)));
            for (int c = 0; c < own.size(); c++) {
                Node type = member.cases.get(c).type;
                constructors.add(Export.json(
                        "{%s,%s,'induct':%d,'cidx':%d,'numFields':%d}",
                        signature(own.get(c), type),
                        common,
                        export.name(names.get(i)),
                        c,
                        type.domains().size()));
            }
        }
        return Export.json("{'inductive':{'types':%s,'ctors':%s,'recs':%s}}", types, constructors, recursors(common));
    }

    private String signature(String name, Node type) {
        return export.signature(name, levels, bind("forallE", parameters, type));
    }

    private List<String> recursors(String common) {
        premises.addAll(parameters);
        Node sort = Node.of("sort", "", Node.of(large ? "param" : "zero", "z"));
        for (int i = 0; i < members.size(); i++) {
            premises.add(new Binding("motive" + i, bind("forallE", targets(i), sort)));
        }
        for (int i = 0; i < members.size(); i++) {
            for (Case each : members.get(i).cases) {
                List<Binding> fields = each.type.domains();
                Node result = named("motive" + i)
                        .apply(members.get(i).indicesOf(each.type.result()))
                        .apply(each.constructor.apply(variables(fields)));
                premises.add(
                        new Binding(minor(i, each), bind("forallE", join(fields, hypotheses(each, false)), result)));
            }
        }
        List<String> recursors = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Node type = bind(
                    "forallE", join(premises, targets(i)), named("motive" + i).apply(variables(targets(i))));
            recursors.add(Export.json(
                    "{%s,%s,'numMotives':%d,'numMinors':%d,'numIndices':%d,'k':%b,'rules':%s}",
                    export.signature(recursor(i), recursorLevels(), type),
                    common,
                    members.size(),
                    premises.size() - parameters.size() - members.size(),
                    targets(i).size() - 1,
                    k,
                    rules(i)));
        }
        return recursors;
    }

    private List<String> rules(int member) {
        List<String> rules = new ArrayList<>();
        for (Case each : members.get(member).cases) {
            List<Binding> fields = each.type.domains();
            List<Node> calls =
                    hypotheses(each, true).stream().map(Binding::type).toList();
            Node right = bind(
                    "lam",
                    join(premises, fields),
                    named(minor(member, each)).apply(variables(fields)).apply(calls));
            rules.add(Export.json(
                    "{'ctor':%d,'nfields':%d,'rhs':%d}",
                    export.name(each.constructor.head().text()), fields.size(), export.expression(right)));
        }
        return rules;
    }

    /** The induction hypotheses with their types, or else with the recursive calls that prove them. */
    private List<Binding> hypotheses(Case each, boolean calls) {
        List<Binding> hypotheses = new ArrayList<>();
        for (Binding field : each.type.domains()) {
            for (int i = 0; i < members.size(); i++) {
                if (field.type().result().startsWith(members.get(i).former)) {
                    List<Binding> arguments = field.type().domains();
                    Node head = calls
                            ? named(recursor(i), recursorLevels()).apply(variables(premises))
                            : named("motive" + i);
                    Node body = head.apply(members.get(i).indicesOf(field.type().result()))
                            .apply(named(field.name()).apply(variables(arguments)));
                    hypotheses.add(new Binding("ih" + field.name(), bind(calls ? "lam" : "forallE", arguments, body)));
                }
            }
        }
        return hypotheses;
    }

    private List<Binding> targets(int member) {
        List<Binding> indices = members.get(member).arity.domains();
        return join(
                indices, List.of(new Binding("major", members.get(member).former.apply(variables(indices)))));
    }

    private static String minor(int member, Case each) {
        return "minor" + member + each.constructor.head().text();
    }

    private String recursor(int member) {
        return member < names.size()
                ? names.get(member) + ".rec"
                : names.get(0) + ".rec_" + (member - names.size() + 1);
    }

    private List<String> recursorLevels() {
        return join(large ? List.of("z") : List.of(), levels);
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
