package org.seriation.search;

import java.util.SplittableRandom;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Vectors;

/**
 * Makes a rough new start from a population, far enough from its parents to settle in another basin. Basins differ in
 * which way whole branches and clusters of the data are laid, so every change here is a large one.
 */
public final class Variation {
    private final Diffusion diffusion;
    private final Population population;
    private final SplittableRandom random;

    /** A line, and a way to spread values among the similar objects on it. */
    public interface Diffusion {
        int size();

        double length();

        void diffuse(double[] x, int steps);
    }

    public Variation(Diffusion diffusion, Population population, SplittableRandom random) {
        this.diffusion = diffusion;
        this.population = population;
        this.random = random;
    }

    /** Returns positions that owe nothing to the population. */
    public double[] scattered() {
        double[] x = new double[diffusion.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = somewhere(1);
        }
        return x;
    }

    /** Returns a member, changed in one of several ways. Only the order of the positions has meaning. */
    public double[] child() {
        double[] parent = population.pick(random);
        double[] mate = population.pick(random);
        double[] x = parent.clone();
        switch (random.nextInt(parent == mate ? 4 : 6)) {
            case 0 -> x = scattered();
            case 1 -> reverseStretch(x);
            case 2 -> moveStretch(x);
            case 3 -> moveCluster(x);
            case 4 -> blend(x, mate);
            default -> splice(x, mate);
        }
        return x;
    }

    /** Where the parents disagree an object is left in between, for the flow to decide afresh. */
    private void blend(double[] x, double[] mate) {
        Vectors.add(Math.signum(Vectors.dot(x, mate)) * random.nextDouble(0.6, 1.2), mate, x);
    }

    /** Lays out the objects on one side of a cut as the mate does. */
    private void splice(double[] x, double[] mate) {
        double sign = Math.signum(Vectors.dot(x, mate));
        double cut = somewhere(0.8);
        boolean left = random.nextBoolean();
        for (int i = 0; i < x.length; i++) {
            if ((x[i] < cut) == left) {
                x[i] = sign * mate[i];
            }
        }
    }

    /** The ends of the stretch may lie beyond the line, so it often takes in one end. */
    private void reverseStretch(double[] x) {
        double one = somewhere(1.4);
        double other = somewhere(1.4);
        double from = Math.max(-diffusion.length() / 2, Math.min(one, other));
        double to = Math.min(diffusion.length() / 2, Math.max(one, other));
        for (int i = 0; i < x.length; i++) {
            if (x[i] >= from && x[i] <= to) {
                x[i] = from + to - x[i];
            }
        }
    }

    private void moveStretch(double[] x) {
        double share = someShare();
        double middle = somewhere(1 - share);
        double target = somewhere(1.2);
        double squeeze = random.nextBoolean() ? 0.01 : -0.01;
        for (int i = 0; i < x.length; i++) {
            if (Math.abs(x[i] - middle) <= share * diffusion.length() / 2) {
                x[i] = target + squeeze * (x[i] - middle);
            }
        }
    }

    /** Moves the objects that are reached first by heat spreading from a random one. */
    private void moveCluster(double[] x) {
        int source = random.nextInt(x.length);
        double[] heat = new double[x.length];
        heat[source] = 1;
        diffusion.diffuse(heat, random.nextInt(2, 32));
        for (int i = 0; i < x.length; i++) {
            heat[i] = -Math.abs(heat[i]);
        }
        int[] hottest = Permutations.sortedBy(heat);
        int size = (int) (someShare() * x.length) + 1;
        double target = somewhere(1.2);
        double origin = x[source];
        for (int k = 0; k < size; k++) {
            x[hottest[k]] = target + 0.2 * (x[hottest[k]] - origin);
        }
    }

    /** Returns a random point within this many line lengths, about the middle. */
    private double somewhere(double lengths) {
        return (random.nextDouble() - 0.5) * lengths * diffusion.length();
    }

    /** Returns a share from 2% to 40%, uniform in its logarithm. */
    private double someShare() {
        return 0.02 * StrictMath.pow(20, random.nextDouble());
    }
}
