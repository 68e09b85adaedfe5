package com.example.plugin;

import org.seriation.api.Criterion;
import org.seriation.api.Instance;

/** The largest product of a pair's similarity and its distance in places: a weighted bandwidth. */
public final class WorstPair implements Criterion {
    @Override
    public String name() {
        return "worst-pair";
    }

    @Override
    public String description() {
        return "the largest similarity times distance in places";
    }

    @Override
    public double value(Instance instance, int[] order) {
        int[] place = new int[order.length];
        for (int p = 0; p < order.length; p++) {
            place[order[p]] = p;
        }
        double[] worst = {0};
        instance.forEachPair((i, j, similarity) -> worst[0] = Math.max(worst[0], similarity * Math.abs(place[i] - place[j])));
        return worst[0];
    }

    @Override
    public boolean ignoresDirection() {
        return true;
    }
}
