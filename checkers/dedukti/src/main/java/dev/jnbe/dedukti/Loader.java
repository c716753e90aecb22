package dev.jnbe.dedukti;

import dev.jnbe.dedukti.kernel.Fault;
import dev.jnbe.dedukti.kernel.Signature;
import dev.jnbe.dedukti.kernel.Signature.Trust;
import dev.jnbe.dedukti.kernel.Symbol;
import dev.jnbe.dedukti.syntax.Context;
import dev.jnbe.dedukti.syntax.Entry;
import dev.jnbe.dedukti.syntax.Parser;
import dev.jnbe.dedukti.syntax.Printer;
import dev.jnbe.dedukti.syntax.Refusal;
import dev.jnbe.dedukti.syntax.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Puts the symbols and rules of one file into a world, and resolves the names that it mentions. */
final class Loader implements Context {
    /** A warning about the current item. */
    record Warning(int place, String message) {}

    /** A mention of a module that has not been accepted, and whose own error has been reported. */
    static final class MissingPremise extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int place;
        final Verdict verdict;

        MissingPremise(int place, Verdict verdict, String message) {
            super(message, null, false, false);
            this.place = place;
            this.verdict = verdict;
        }
    }

    final List<Warning> warnings = new ArrayList<>();
    final Namesakes namesakes;
    private final World world;
    private final ModuleFile file;
    private final Trust trust;
    private final Namespace own = new Namespace();

    Loader(World world, ModuleFile file, Trust trust) {
        this.world = world;
        this.file = file;
        this.trust = trust;
        namesakes = new Namesakes(file);
    }

    /** Adds what an item declares; a command declares nothing. */
    void add(int place, Entry entry) {
        Signature signature = world.signature;
        if (entry instanceof Entry.Declaration it) {
            own.add(signature.declare(newName(place, it), it.kind(), it.type(), trust), it.isPrivate());
        } else if (entry instanceof Entry.Associative it) {
            Symbol.Name name = newName(place, it);
            own.add(signature.declareAssociative(name, it.domain(), it.type(), it.neutral(), trust), it.isPrivate());
        } else if (entry instanceof Entry.Definition it) {
            own.add(signature.define(newName(place, it), it.opaque(), it.type(), it.body(), trust), it.isPrivate());
        } else if (entry instanceof Entry.Rules it) {
            List<Fault> faults = new ArrayList<>();
            try {
                for (Symbol head : signature.addRules(it.rules(), trust, faults)) {
                    if (!own.owns(head)) {
                        world.retire();
                    }
                }
            } finally {
                for (Fault fault : faults) {
                    warn(fault.term.place, Explanation.of(fault, signature.values, file.name));
                }
            }
        }
    }

    /** Lets other modules use this one. */
    void publish() {
        world.modules.put(file, own);
    }

    private Symbol.Name newName(int place, Entry entry) {
        if (own.find(entry.title()) != null) {
            throw new Refusal(place, quoted(entry.title()) + " is already declared");
        }
        return new Symbol.Name(file.name, entry.title());
    }

    @Override
    public boolean declares(String name) {
        return own.find(name) != null;
    }

    @Override
    public Symbol symbol(int place, String name) {
        Symbol symbol = own.find(name);
        if (symbol == null) {
            boolean joined = name.contains("->") || name.contains("=>") || name.contains("==");
            throw new Refusal(
                    place, quoted(name) + " is not declared" + (joined ? "; `->`, `=>` and `==` need spaces" : ""));
        }
        return symbol;
    }

    @Override
    public Symbol symbol(int place, String module, String name) {
        Namespace home = namespace(place, module);
        Symbol symbol = home.find(name);
        if (symbol == null) {
            throw new Refusal(place, "the module " + quoted(module) + " does not declare " + quoted(name));
        } else if (home != own && home.isPrivate(symbol)) {
            throw new Refusal(place, quoted(name) + " is private to the module " + quoted(module));
        }
        return symbol;
    }

    @Override
    public void load(int place, String module) {
        namespace(place, module);
    }

    @Override
    public void warn(int place, String message) {
        warnings.add(new Warning(place, message));
    }

    private Namespace namespace(int place, String module) {
        if (module.equals(file.name)) {
            return own;
        }
        ModuleFile other = file.mentioned.get(module);
        if (other == null) {
            throw new Refusal(
                    place,
                    "cannot find the module " + quoted(module) + ": there is no "
                            + quoted(module + ModuleFile.EXTENSION) + " beside this file or in an include directory");
        }
        Verdict verdict = other.position < file.position ? other.verdict : null;
        if (verdict == null) {
            throw new Refusal(
                    place, "the modules " + quoted(file.name) + " and " + quoted(module) + " need each other");
        } else if (verdict != Verdict.ACCEPTED) {
            throw new MissingPremise(
                    place, verdict, "this needs the module " + quoted(module) + ", which has not passed");
        }
        for (String clash : namesakes.meet(other)) {
            warn(place, clash);
        }
        Namespace loaded = world.modules.get(other);
        return loaded != null ? loaded : replay(place, other);
    }

    /** Reads a file that was accepted in another world. Nothing can use it before its text is known to be the same. */
    private Namespace replay(int place, ModuleFile other) {
        Loader loader = new Loader(world, other, Trust.ACCEPTED_BEFORE);
        String problem = "it has changed since it was checked";
        try (Source source = new Source(other.path)) {
            Parser parser = new Parser(source, loader, world.signature);
            while (parser.advance()) {
                world.signature.values.allow(world.timeout);
                world.signature.values.poll();
                loader.add(parser.place(), parser.item());
                loader.warnings.clear();
            }
            if (source.checksum() == other.checksum) {
                loader.publish();
                return loader.own;
            }
        } catch (IOException | Source.Unreadable | Refusal | MissingPremise failure) {
            problem = "it, or a module that it needs, has changed since it was checked";
        } catch (Fault fault) {
            problem = "it is ill typed under the rules that are in force here";
        }
        world.retire();
        throw new Refusal(place, "cannot load the module " + quoted(other.name) + ": " + problem);
    }

    private static String quoted(String name) {
        return "`" + Printer.cut(name) + "`";
    }
}
