package org.seriation.pipeline;

import org.seriation.matrix.Matrix;

/**
 * Notices an order that has folded a curve or a circle. The two arms of a fold are then dealt together like the halves
 * of a pack of cards: a short stretch of the order holds two clear groups, which alternate. Noise leaves one group,
 * and a break between clusters leaves two that do not alternate. It reads a few thousand similarities.
 */
final class Folds {
    /** Long enough that noise seldom parts it cleanly, and short enough for each arm to be compact. */
    private static final int STRETCH = 12;

    private static final int MOST_STRETCHES = 40;

    /** With fewer objects than this, a stretch is a good part of the whole. */
    private static final int LEAST_OBJECTS = 3 * STRETCH;

    private static final int LEAST_ARM = 3;
    private static final int LEAST_ALTERNATIONS = 3;

    /** The share of stretches that must be split. Arms cannot be told apart near the fold itself. */
    private static final double SPLIT = 0.25;

    private Folds() {}

    static void warn(Context context, int[] order) {
        if (order.length >= LEAST_OBJECTS && isFolded(context.input().matrix(), order)) {
            context.log()
                    .warn("This order seems to fold a curve or a circle back on itself, so it may not be the true"
                            + " one: try 'seriate recover'.");
        }
    }

    private static boolean isFolded(Matrix matrix, int[] order) {
        int stretches = Math.min(MOST_STRETCHES, 2 * order.length / STRETCH);
        int split = 0;
        double[][] block = new double[STRETCH][STRETCH];
        for (int s = 0; s < stretches; s++) {
            int from = (int) ((long) s * (order.length - STRETCH) / (stretches - 1));
            for (int a = 0; a < STRETCH; a++) {
                for (int b = 0; b < a; b++) {
                    block[a][b] = matrix.get(order[from + a], order[from + b]);
                    block[b][a] = block[a][b];
                }
            }
            split += isSplit(block) ? 1 : 0;
        }
        return split >= SPLIT * stretches;
    }

    /** Grows an arm from the first object by single linkage, until it is apart from the rest. */
    private static boolean isSplit(double[][] block) {
        boolean[] inArm = new boolean[STRETCH];
        inArm[0] = true;
        for (int size = 2; size <= STRETCH - LEAST_ARM; size++) {
            int next = -1;
            double most = Double.NEGATIVE_INFINITY;
            for (int a = 0; a < STRETCH; a++) {
                for (int b = 0; b < STRETCH; b++) {
                    if (inArm[a] && !inArm[b] && block[a][b] > most) {
                        most = block[a][b];
                        next = b;
                    }
                }
            }
            inArm[next] = true;
            if (size >= LEAST_ARM && alternations(inArm) >= LEAST_ALTERNATIONS && isApart(block, inArm)) {
                return true;
            }
        }
        return false;
    }

    private static int alternations(boolean[] inArm) {
        int count = 0;
        for (int a = 1; a < STRETCH; a++) {
            count += inArm[a] == inArm[a - 1] ? 0 : 1;
        }
        return count;
    }

    /** Returns whether every object is more like all of its own arm than like any of the other. */
    private static boolean isApart(double[][] block, boolean[] inArm) {
        for (int a = 0; a < STRETCH; a++) {
            double leastOwn = Double.POSITIVE_INFINITY;
            double mostOther = Double.NEGATIVE_INFINITY;
            for (int b = 0; b < STRETCH; b++) {
                if (inArm[a] != inArm[b]) {
                    mostOther = Math.max(mostOther, block[a][b]);
                } else if (a != b) {
                    leastOwn = Math.min(leastOwn, block[a][b]);
                }
            }
            if (leastOwn <= mostOther) {
                return false;
            }
        }
        return true;
    }
}
