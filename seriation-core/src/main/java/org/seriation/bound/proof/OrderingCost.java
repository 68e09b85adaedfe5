package org.seriation.bound.proof;

/**
 * A criterion on a line that is quadratic in the {@link Pairs} variables. It is a sum over pairs of objects, of a weight
 * times their squared distance, of a constant, and of a price for each object between them.
 */
public final class OrderingCost {
    private enum Kind {
        TWO_SUM,
        LINEAR,
        ROBINSON
    }

    private final Kind kind;
    private final double[][] data;

    private OrderingCost(Kind kind, double[][] data) {
        this.kind = kind;
        this.data = data;
    }

    public static OrderingCost twoSum(double[][] similarity) {
        return new OrderingCost(Kind.TWO_SUM, similarity);
    }

    public static OrderingCost linear(double[][] similarity) {
        return new OrderingCost(Kind.LINEAR, similarity);
    }

    public static OrderingCost robinson(double[][] distance) {
        return new OrderingCost(Kind.ROBINSON, distance);
    }

    public int size() {
        return data.length;
    }

    /** Returns false if every {@link #squared} is zero, so that only pairs with an object in common are multiplied. */
    public boolean hasSquares() {
        return kind == Kind.TWO_SUM;
    }

    /** Returns the weight of the squared distance between two objects. */
    public double squared(int i, int j) {
        return kind == Kind.TWO_SUM && i != j ? 2 * data[i][j] : 0;
    }

    /** Returns what two objects cost wherever they are. */
    public double constant(int i, int j) {
        return kind == Kind.LINEAR ? data[i][j] : 0;
    }

    /** Returns the price of k standing between i and j. */
    public double between(int i, int k, int j) {
        if (kind == Kind.ROBINSON) {
            return (data[i][k] > data[i][j] ? 1 : 0) + (data[k][j] > data[i][j] ? 1 : 0);
        }
        return constant(i, j);
    }

    /** Returns whether two objects can change places in any order at no cost. */
    public boolean twins(int i, int j) {
        for (int k = 0; k < data.length; k++) {
            if (k != i && k != j && data[i][k] != data[j][k]) {
                return false;
            }
        }
        return true;
    }
}
