package org.seriation.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.seriation.api.Instance;
import org.seriation.api.SymmetricOperator;
import org.seriation.api.kernels.Entries;

/**
 * A table of counts as correspondence analysis weighs it: {@code S = N / sqrt(row total * column total)}. The leading
 * eigenvector of SS' is the root of the row totals, and says nothing. The next, over that root, is the first axis.
 */
final class Profiles {
    private final int[] start;
    private final int[] column;
    private final double[] value;
    private final double[] root;
    private final double[] image;

    Profiles(int rows, Instance.Cells cells) {
        Entries entries = new Entries();
        cells.forEach(entries::accept);
        column = new int[entries.count()];
        value = new double[column.length];
        start = entries.groupByRow(rows, column, value);
        root = new double[rows];
        image = new double[cells.columns()];
        double[] total = new double[cells.columns()];
        for (int i = 0; i < rows; i++) {
            for (int e = start[i]; e < start[i + 1]; e++) {
                root[i] += value[e];
                total[column[e]] += value[e];
            }
            root[i] = Math.sqrt(root[i]);
        }
        for (int i = 0; i < rows; i++) {
            for (int e = start[i]; e < start[i + 1]; e++) {
                value[e] /= root[i] * Math.sqrt(total[column[e]]);
            }
        }
    }

    /** Returns the sets of rows that are joined by shared columns. An empty row is a set of its own. */
    List<int[]> blocks() {
        int[] parent = IntStream.range(0, image.length).toArray();
        for (int i = 0; i < root.length; i++) {
            for (int e = start[i] + 1; e < start[i + 1]; e++) {
                parent[find(parent, column[e])] = find(parent, column[start[i]]);
            }
        }
        Map<Integer, IntStream.Builder> members = new LinkedHashMap<>();
        for (int i = 0; i < root.length; i++) {
            int block = start[i] == start[i + 1] ? -1 - i : find(parent, column[start[i]]);
            members.computeIfAbsent(block, key -> IntStream.builder()).add(i);
        }
        List<int[]> blocks = new ArrayList<>();
        members.values().forEach(rows -> blocks.add(rows.build().toArray()));
        return blocks;
    }

    /** Returns the scores of one block's rows. */
    double[] firstAxis(int[] rows, Deadline deadline) {
        double[] axis = Lanczos.leadingEigenvector(new Block(rows), deadline);
        Arrays.setAll(axis, r -> axis[r] / root[rows[r]]);
        return axis;
    }

    private static int find(int[] parent, int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** SS' on some rows, with its leading eigenvalue moved from 1 to 0. */
    private final class Block implements SymmetricOperator {
        private final int[] rows;
        private final int[] columns;
        private final double total;

        Block(int[] rows) {
            this.rows = rows;
            columns = Arrays.stream(rows)
                    .flatMap(i -> Arrays.stream(column, start[i], start[i + 1]))
                    .distinct()
                    .toArray();
            total = Arrays.stream(rows).mapToDouble(i -> root[i] * root[i]).sum();
        }

        @Override
        public int size() {
            return rows.length;
        }

        @Override
        public void multiply(double[] x, double[] product) {
            for (int c : columns) {
                image[c] = 0;
            }
            double along = 0;
            for (int r = 0; r < rows.length; r++) {
                along += root[rows[r]] * x[r];
                for (int e = start[rows[r]]; e < start[rows[r] + 1]; e++) {
                    image[column[e]] += value[e] * x[r];
                }
            }
            for (int r = 0; r < rows.length; r++) {
                double sum = -root[rows[r]] * along / total;
                for (int e = start[rows[r]]; e < start[rows[r] + 1]; e++) {
                    sum += value[e] * image[column[e]];
                }
                product[r] = sum;
            }
        }
    }
}
