package org.seriation.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.seriation.matrix.Vectors;

/** The best few layouts of one level, best first. Of layouts that are alike, or mirror images, only the best stays. */
public final class Population {
    private static final int CAPACITY = 8;
    /** Layouts whose correlation is this close to 1 are taken to lie in one basin. */
    private static final double ALIKE = 0.003;

    private final List<Layout> members = new ArrayList<>();

    public List<Layout> members() {
        return members;
    }

    public Layout best() {
        return members.get(0);
    }

    /** Returns a member's positions, favouring the better members. */
    public double[] pick(SplittableRandom random) {
        return members.get(Math.min(random.nextInt(members.size()), random.nextInt(members.size())))
                .positions();
    }

    public void admit(Layout layout) {
        int rank = 0;
        for (; rank < members.size() && !(layout.cost() < members.get(rank).cost()); rank++) {
            if (alike(layout, members.get(rank))) {
                return;
            }
        }
        for (int k = members.size() - 1; k >= rank; k--) {
            if (alike(layout, members.get(k))) {
                members.remove(k);
            }
        }
        members.add(rank, layout);
        if (members.size() > CAPACITY) {
            members.remove(CAPACITY);
        }
    }

    private static boolean alike(Layout one, Layout other) {
        double[] x = one.positions();
        double[] y = other.positions();
        return Math.abs(Vectors.dot(x, y)) > (1 - ALIKE) * Vectors.norm(x) * Vectors.norm(y);
    }
}
