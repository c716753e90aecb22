package dev.jnbe.runtime.workspace;

import java.util.Arrays;

/** The holes whose solution may let a value go on. A set that grows large stands for all, so that it stays cheap to make. */
final class Holes {
    static final Holes NONE = new Holes(new Global[0]);
    private static final Holes ALL = new Holes(new Global[0]);
    private static final int MOST = 32;

    private final Global[] members;

    private Holes(Global[] members) {
        this.members = members;
    }

    static Holes of(Global hole) {
        return new Holes(new Global[] {hole});
    }

    Holes with(Holes others) {
        if (this == NONE || others == ALL || this == ALL) {
            return this == ALL ? this : others;
        }
        Global[] all = members;
        for (Global hole : others.members) {
            if (!Arrays.asList(all).contains(hole)) {
                all = Arrays.copyOf(all, all.length + 1);
                all[all.length - 1] = hole;
            }
        }
        return all == members ? this : all.length > MOST ? ALL : new Holes(all);
    }

    boolean isAnySolved() {
        for (Global hole : members) {
            if (hole.unfolds()) {
                return true;
            }
        }
        return this == ALL;
    }
}
