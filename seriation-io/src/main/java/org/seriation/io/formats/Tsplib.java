package org.seriation.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Content;
import org.seriation.io.grid.Entries;
import org.seriation.io.grid.Grid;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;
import org.seriation.io.text.Topic;

/**
 * Reads a TSPLIB instance (Reinelt 1995). Euclidean coordinates stay a table of features, which takes no square of memory, unless distances are asked for. All else becomes the whole-number distances that TSPLIB defines.
 */
final class Tsplib {
    private static final List<String> KEYWORDS =
            List.of("name", "type", "comment", "dimension", "edge_weight_type", "edge_weight_format");
    private static final List<String> EUCLIDEAN = List.of("EUC_2D", "EUC_3D", "CEIL_2D");
    private static final List<String> OTHER_METRICS = List.of("ATT", "GEO", "MAN_2D", "MAN_3D", "MAX_2D", "MAX_3D");

    /** The published optima of the GEO instances rest on just these digits. */
    private static final double PI = 3.141592;

    private static final double EARTH_RADIUS = 6378.388;

    private final Lines lines;
    private final Notes notes;
    private final Map<String, String> settings = new HashMap<>();

    private Tsplib(Input input) {
        lines = new Lines(input, "#");
        notes = input.notes();
    }

    static boolean starts(Start start) {
        boolean sized = false;
        int keywords = 0;
        for (String line : start.lines()) {
            int colon = line.indexOf(':');
            if (colon < 0) {
                break;
            }
            String key = line.substring(0, colon).strip();
            sized |= key.equals("dimension");
            keywords += KEYWORDS.contains(key) ? 1 : 0;
        }
        return sized && keywords > 1;
    }

    static Content read(Input input) throws IOException {
        return new Tsplib(input).read(input.options().kind);
    }

    private Content read(@Nullable Kind stated) throws IOException {
        int n = 0;
        for (Row row = lines.next(); row != null; row = lines.next()) {
            String line = lines.isNumber(row, 0) ? "" : row.wholeLine().toUpperCase(Locale.ROOT);
            int colon = line.indexOf(':');
            String key = (colon < 0 ? line : line.substring(0, colon)).strip();
            String value = colon < 0 ? "" : line.substring(colon + 1).strip();
            settings.put(key, value);
            String type = settings.getOrDefault("EDGE_WEIGHT_TYPE", "");
            if (key.equals("DIMENSION")) {
                Row size = new Row(notes);
                size.start(row.line());
                size.add(value, Row.Form.NUMBER);
                n = lines.size(size, 0, 1, Limits.OBJECTS, "nodes");
                lines.requireBytes(n, 1);
            } else if (n > 0 && key.equals("EDGE_WEIGHT_SECTION")) {
                return readWeights(n);
            } else if (n > 0 && key.equals("EDGE_DATA_SECTION")) {
                return readEdges(n);
            } else if (n > 0 && key.equals("NODE_COORD_SECTION") && !type.equals("EXPLICIT")) {
                if (!EUCLIDEAN.contains(type) && !OTHER_METRICS.contains(type)) {
                    throw lines.error("the TSPLIB EDGE_WEIGHT_TYPE " + Notes.quote(type)
                            + " is not read: save the distances as CSV");
                }
                Grid points = readPoints(n, type.endsWith("3D") ? 3 : 2);
                return stated == Kind.FEATURES || (EUCLIDEAN.contains(type) && stated != Kind.DISTANCE)
                        ? points
                        : distances(points, type);
            }
        }
        throw notes.error(
                "the TSPLIB file has no DIMENSION with coordinates, weights or edges after it; is it a tour, or truncated?");
    }

    private Grid readPoints(int n, int dimensions) throws IOException {
        Grid.requireRoom(n, dimensions, notes);
        double[][] points = new double[n][dimensions];
        List<String> labels = new ArrayList<>();
        int[] places = new int[n];
        for (int i = 0; i < n; i++) {
            Row row = expect(i, n, "nodes");
            labels.add(row.text(0));
            places[i] = row.line();
            for (int k = 0; k < dimensions; k++) {
                points[i][k] = lines.value(row, k + 1);
            }
        }
        requireEnd();
        Grid grid = new Grid(
                points,
                Axis.named(labels, places),
                Axis.named(List.of("x", "y", "z").subList(0, dimensions), Axis.range(2, dimensions)));
        grid.implied = Topic.KIND.guess(Kind.FEATURES, "features", "TSPLIB gives coordinates");
        return grid;
    }

    /** A half that is listed by columns is the other half listed by rows. */
    private Grid readWeights(int n) throws IOException {
        String format = settings.getOrDefault("EDGE_WEIGHT_FORMAT", "FULL_MATRIX");
        Half half = switch (format) {
            case "FULL_MATRIX" -> Half.SQUARE;
            case "UPPER_ROW", "LOWER_COL" -> Half.UPPER;
            case "LOWER_ROW", "UPPER_COL" -> Half.LOWER;
            case "UPPER_DIAG_ROW", "LOWER_DIAG_COL" -> Half.UPPER_WITH_DIAGONAL;
            case "LOWER_DIAG_ROW", "UPPER_DIAG_COL" -> Half.LOWER_WITH_DIAGONAL;
            default -> throw lines.error(Notes.quote(format) + " is no EDGE_WEIGHT_FORMAT of TSPLIB");
        };
        notes.requireAtMost((double) n * n, Limits.DENSE_CELLS, "cells");
        lines.requireBytes(n * (n - 1.0), 1);
        Grid.requireRoom(n, n, notes);
        double[][] values = new double[n][];
        Row row = null;
        int cell = 0;
        for (int i = 0; i < n; i++) {
            values[i] = half.emptyRow(i, n);
            for (int k = 0; k < half.count(i, n); k++) {
                if (row == null || cell == row.size()) {
                    row = expect(i, n, "rows");
                    cell = 0;
                }
                values[i][half.first(i) + k] = lines.value(row, cell++);
            }
            // An asymmetric instance bars the diagonal with a large number.
            values[i][i] = 0;
        }
        if (row != null && cell < row.size()) {
            throw lines.error("there are more weights than DIMENSION calls for");
        }
        requireEnd();
        notes.countRows("");
        return Half.distances(values, Axis.numbered(Axis.range(1, n)), "TSPLIB");
    }

    /** Each line is a node and one or more neighbours, and -1 ends a list. */
    private Entries readEdges(int n) throws IOException {
        Entries.requireRoom(0, n);
        Entries entries = Entries.graph(n, "TSPLIB's HCP");
        for (Row row = lines.next();
                row != null && lines.isNumber(row, 0) && lines.value(row, 0) != -1;
                row = lines.next()) {
            for (int cell = 1; cell < row.size() && lines.value(row, cell) != -1; cell++) {
                entries.add(lines.index(row, 0, n), lines.index(row, cell, n), 1);
                entries.checkGrowth(n, notes);
            }
        }
        return entries;
    }

    private Row expect(int done, int count, String things) throws IOException {
        Row row = lines.expect(done, count, things);
        if (row.text(0).equals("EOF") || row.text(0).endsWith("_SECTION")) {
            throw lines.truncated(done, count, things);
        }
        return row;
    }

    private void requireEnd() throws IOException {
        Row row = lines.next();
        if (row != null && lines.isNumber(row, 0)) {
            throw lines.error("there are more numbers than DIMENSION calls for");
        }
    }

    private Grid distances(Grid points, String type) throws InputException {
        int n = points.values.length;
        Grid.requireRoom(n, n, notes);
        double[][] values = new double[n][n];
        String metric = type.substring(0, 3);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                values[i][j] = metric.equals("GEO")
                        ? onEarth(points.values[i], points.values[j])
                        : distance(points.values[i], points.values[j], metric);
                values[j][i] = values[i][j];
            }
        }
        return Half.distances(values, points.rows, "TSPLIB's " + type);
    }

    private static double distance(double[] p, double[] q, String metric) {
        double sum = 0;
        double squares = 0;
        double most = 0;
        for (int k = 0; k < p.length; k++) {
            double side = Math.abs(p[k] - q[k]);
            sum += side;
            squares += side * side;
            most = Math.max(most, side);
        }
        return switch (metric) {
            case "ATT" -> Math.ceil(Math.sqrt(squares / 10));
            case "CEI" -> Math.ceil(Math.sqrt(squares));
            case "MAN" -> Math.floor(sum + 0.5);
            case "MAX" -> Math.floor(most + 0.5);
            default -> Math.floor(Math.sqrt(squares) + 0.5);
        };
    }

    private static double onEarth(double[] p, double[] q) {
        double across = Math.cos(radians(p[1]) - radians(q[1]));
        double along = Math.cos(radians(p[0]) - radians(q[0]));
        double together = Math.cos(radians(p[0]) + radians(q[0]));
        return Math.floor(EARTH_RADIUS * Math.acos(Math.min(1, ((1 + across) * along - (1 - across) * together) / 2))
                + 1);
    }

    /** The digits after the point are minutes. */
    private static double radians(double angle) {
        double degrees = (double) (long) angle;
        return PI * (degrees + 5 * (angle - degrees) / 3) / 180;
    }
}
