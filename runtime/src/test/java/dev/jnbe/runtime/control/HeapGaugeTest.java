package dev.jnbe.runtime.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class HeapGaugeTest implements HeapGauge.Heap {
    private final HeapGauge gauge = new HeapGauge(this, 0);
    private long now;
    private double used;
    private double live;
    private boolean collected;
    private boolean obeys = true;
    private int requests;

    @Override
    public double used() {
        return used;
    }

    @Override
    public boolean wasCollected() {
        return collected;
    }

    @Override
    public double collect() {
        requests++;
        double before = used;
        used = obeys ? live : used;
        return obeys ? before - used : 1;
    }

    @Override
    public void watch() {
        collected = false;
    }

    private boolean fillTo(double share) {
        used = share;
        return gauge.isExhausted(now += Watchdog.PERIOD_NANOS);
    }

    private boolean pause(long millis, double left) {
        now += millis * 1_000_000;
        collected = true;
        return fillTo(left);
    }

    @Test
    void aCollectionThatFreesLittleAndThenAFullOneThatLeavesItFullAreEnough() {
        live = 0.93;
        assertFalse(fillTo(0.8) || pause(1000, 0.79) || fillTo(0.89));
        assertTrue(fillTo(0.93));
        assertFalse(pause(1000, 0.93));
        assertEquals(1, requests);
    }

    @Test
    void oldGarbageIsNoReasonToGiveUp() {
        live = 0.2;
        assertFalse(fillTo(0.95) || pause(1000, 0.95) || fillTo(0.95));
        assertEquals(1, requests);
    }

    @Test
    void whatHasStoppedGrowingIsCheckedOnlyOnce() {
        live = 0.85;
        assertFalse(fillTo(0.85) || pause(1000, 0.85) || fillTo(0.92) || fillTo(0.92));
        assertEquals(1, requests);
    }

    @Test
    void aCrowdedHeapWhoseCollectionsFreeEnoughIsLeftAlone() {
        assertFalse(fillTo(0.99) || pause(1000, 0.85) || fillTo(0.99) || pause(1000, 0.85));
        assertEquals(0, requests);
    }

    @Test
    void aFullHeapWhoseCollectionsAreQuickIsLeftAlone() {
        assertFalse(fillTo(0.96) || fillTo(0.97) || pause(2, 0.95) || fillTo(0.97));
        assertEquals(0, requests);
    }

    @Test
    void nothingIsConcludedIfTheJvmIgnoresTheRequest() {
        obeys = false;
        assertFalse(fillTo(0.95) || pause(1000, 0.95));
    }
}
