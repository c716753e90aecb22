package dev.jnbe.cli.repl;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, files after {@code :load}, and otherwise names and keywords. */
final class Completion implements Completer {
    static final List<String> PRELUDE = List.of("False", "True", "Nil", "Cons", "Pair", "fst", "snd");
    private static final List<String> KEYWORDS =
            List.of("assert", "case", "data", "forall", "import", "long", "rule", "symbol");

    private final Session session;

    Completion(Session session) {
        this.session = session;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        if (line.word().startsWith(":")) {
            Stream.of(Directive.values()).forEach(directive -> candidates.add(new Candidate(directive.spelling())));
        } else if (EntryParser.isLoading(line.line())) {
            addFiles(line.word().substring(0, line.word().lastIndexOf('/') + 1), candidates);
        } else {
            Stream.of(session.program().names(), PRELUDE, KEYWORDS)
                    .flatMap(List::stream)
                    .distinct()
                    .forEach(name -> candidates.add(new Candidate(name)));
        }
    }

    private static void addFiles(String directory, List<Candidate> candidates) {
        File[] files = Words.path(directory).toAbsolutePath().toFile().listFiles();
        for (File file : files == null ? new File[0] : files) {
            boolean whole = !file.isDirectory();
            String name = file.getName() + (whole ? "" : "/");
            if (!file.isHidden() && name.matches("(?i).*(/|\\.lam|\\.rec|\\.jar)")) {
                candidates.add(new Candidate(directory + name, name, null, null, null, null, whole));
            }
        }
    }
}
