package dev.jnbe.compiler.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ComponentsTest {
    private static Set<Integer> reached(int from, Map<Integer, List<Integer>> edges, Set<Integer> seen) {
        if (edges.containsKey(from) && seen.add(from)) {
            edges.get(from).forEach(target -> reached(target, edges, seen));
        }
        return seen;
    }

    @Test
    void nodesShareOneIfTheyReachEachOtherAndItFollowsAllThatItReaches() {
        Random random = new Random(1);
        for (int size = 0; size < 300; size++) {
            int count = size % 15;
            Map<Integer, List<Integer>> edges = new HashMap<>();
            for (int node = 0; node < count; node++) {
                edges.put(
                        node,
                        random.ints(random.nextInt(4), 0, count + 1).boxed().toList());
            }
            Set<Integer> done = new HashSet<>();
            for (List<Integer> component : Components.of(edges)) {
                Set<Integer> fresh = reached(component.get(0), edges, new HashSet<>());
                fresh.removeAll(done);
                assertEquals(fresh, Set.copyOf(component));
                for (int member : component) {
                    assertTrue(reached(member, edges, new HashSet<>()).containsAll(component));
                }
                done.addAll(component);
            }
            assertEquals(edges.keySet(), done);
        }
    }

    @Test
    void aLongCycleNeedsNoStack() {
        int length = 200_000;
        Map<Integer, List<Integer>> edges = new HashMap<>();
        for (int node = 0; node < length; node++) {
            edges.put(node, List.of((node + 1) % length));
        }
        assertEquals(length, Components.cyclic(edges).size());
    }
}
