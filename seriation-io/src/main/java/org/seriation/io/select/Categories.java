package org.seriation.io.select;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Grid;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Topic;

/** Turns columns of categories into a column of presences for each category. */
final class Categories {
    private Categories() {}

    /** Says whether a column has repeats, as categories do and names or notes do not, and no amounts such as "12 cm". */
    static boolean fits(Grid grid, int column) {
        int filled = 0;
        int amounts = 0;
        for (double[] row : grid.values) {
            String text = category(grid, row[column]);
            filled += text.isEmpty() ? 0 : 1;
            amounts += text.length() > 2 && grid.words.number(row[column]) >= 0 && Character.isDigit(text.charAt(0))
                    ? 1
                    : 0;
        }
        int categories = number(grid, column).size();
        return 2 * amounts <= filled && categories > 0 && 4 * categories <= 3 * grid.rows.size();
    }

    /** Replaces every column of a grid. */
    static void spread(Grid grid, Notes notes) throws InputException {
        List<Map<String, Integer>> numbers = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        for (int j = 0; j < grid.columns.size(); j++) {
            numbers.add(number(grid, j));
            for (String category : numbers.get(j).keySet()) {
                names.add(grid.heading(false, j) + "=" + category);
                places.add(grid.columns.place(j));
            }
        }
        Grid.requireRoom(grid.rows.size(), names.size(), notes);
        for (int i = 0; i < grid.values.length; i++) {
            double[] presences = new double[names.size()];
            for (int j = 0, first = 0;
                    j < numbers.size();
                    first += numbers.get(j++).size()) {
                Integer number = numbers.get(j).get(category(grid, grid.values[i][j]));
                if (number != null) {
                    presences[first + number] = 1;
                }
            }
            grid.values[i] = presences;
        }
        String reason = "its columns hold words that repeat";
        grid.implied = Topic.KIND.guess(Kind.INCIDENCE, "incidence", reason);
        notes.adopt(Topic.CODES
                .guess(names, "categories", reason)
                .doubted(Notes.count(numbers.size(), "column")
                        + " of categories became a column of presences for each category: " + Notes.list(names)));
        grid.columns =
                Axis.named(names, places.stream().mapToInt(Integer::intValue).toArray());
    }

    private static Map<String, Integer> number(Grid grid, int column) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (double[] row : grid.values) {
            String category = category(grid, row[column]);
            if (!category.isEmpty()) {
                numbers.putIfAbsent(category, numbers.size());
            }
        }
        return numbers;
    }

    /** What is missing or marked absent is in no category. */
    private static String category(Grid grid, double cell) {
        CellType type = grid.words.type(cell);
        boolean absent = type == CellType.BLANK
                || type == CellType.MISSING
                || cell == 0
                || (type == CellType.MARK && grid.words.value(cell) == 0);
        String text = grid.words.text(cell);
        // Urn, urn and urn. are one category, but the single letters A and a are often two.
        return absent
                ? ""
                : text.length() == 1
                        ? text
                        : text.substring(0, text.length() - (text.endsWith(".") ? 1 : 0))
                                .toLowerCase(Locale.ROOT);
    }
}
