package dev.jnbe.runtime.graph;

import java.util.ArrayList;
import java.util.List;

/** A place for {@code let}s: the start of a whole term, of a binder's body or of a branch. Regions form a tree. */
final class Region {
    /** The positions of the subterms that are defined here, each before those that it uses. */
    final List<Integer> definitions = new ArrayList<>(0);

    private final Region parent;
    private final int depth;

    /** An ancestor at a distance that makes any other reachable in a logarithmic number of steps. */
    private final Region far;

    Region() {
        parent = this;
        far = this;
        depth = 0;
    }

    Region(Region parent) {
        this.parent = parent;
        depth = parent.depth + 1;
        far = parent.depth - parent.far.depth == parent.far.depth - parent.far.far.depth ? parent.far.far : parent;
    }

    /** The innermost region around both. */
    Region around(Region other) {
        Region a = ancestor(other.depth);
        Region b = other.ancestor(depth);
        while (a != b) {
            boolean leap = a.far != b.far;
            a = leap ? a.far : a.parent;
            b = leap ? b.far : b.parent;
        }
        return a;
    }

    private Region ancestor(int atDepth) {
        Region region = this;
        while (region.depth > atDepth) {
            region = region.far.depth >= atDepth ? region.far : region.parent;
        }
        return region;
    }
}
