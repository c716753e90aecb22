package dev.jnbe.cli.run;

import dev.jnbe.Firing;
import dev.jnbe.Profile;
import dev.jnbe.cli.args.Arguments;
import dev.jnbe.cli.args.Option;
import dev.jnbe.cli.console.Messages;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;

/** Listens to one query for {@code --trace} and {@code --profile}. */
final class Observer implements Consumer<Firing> {
    final Profile profile = new Profile();
    final Culprits culprits = new Culprits();
    private final List<String> names;
    private final Messages messages;

    Observer(Arguments arguments, Messages messages) {
        this.names = arguments.values(Option.TRACE).stream()
                .map(name -> Normalizer.normalize(name, Normalizer.Form.NFC))
                .toList();
        this.messages = messages;
    }

    @Override
    public void accept(Firing firing) {
        profile.accept(firing);
        culprits.accept(firing);
        if (names.contains("") || names.contains(firing.name())) {
            messages.line(firing.toString());
        }
    }
}
