package org.seriation.io.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Coding;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Options;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Figures;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Topic;

/** Puts a grid on the scale of its codes, and says which scale that is. */
final class Decoding {
    private Decoding() {}

    static void apply(Grid grid, Coding coding, Options options, Notes notes) throws InputException {
        grid.words.define(coding.scale());
        Map<Double, String> spellings = new TreeMap<>();
        boolean dashes = false;
        boolean blanks = false;
        for (int i = 0; i < grid.values.length; i++) {
            double[] row = grid.values[i];
            for (int j = 0; j < row.length; j++) {
                CellType type = grid.words.type(row[j]);
                if (type == CellType.CODE) {
                    spellings.putIfAbsent(grid.words.value(row[j]), grid.words.text(row[j]));
                } else if (type == CellType.NUMBER) {
                    row[j] = number(grid, i, j, coding, spellings, notes);
                } else if (type == CellType.BLANK) {
                    dashes |= grid.words.number(row[j]) >= 0;
                    blanks |= grid.words.number(row[j]) < 0;
                }
            }
        }
        List<String> steps = new ArrayList<>();
        for (Map.Entry<Double, String> step : spellings.entrySet()) {
            steps.add(step.getValue() + " = " + Figures.exact(step.getKey()));
        }
        String scale = String.join(", ", steps);
        Guess<Coding> guess = Topic.CODES.guess(coding, scale, "they are the table's words");
        switch (coding.scheme()) {
            case COVER, PERCENT_COVER -> {
                grid.implied = Topic.KIND.guess(Kind.ABUNDANCE, "abundance", "it has cover codes");
                guess = guess.doubted("Braun-Blanquet cover codes were read "
                        + (coding.scheme() == Coding.Scheme.COVER
                                ? "on van der Maarel's ordinal scale: "
                                : "as percentages: ")
                        + scale + (dashes && blanks ? "; dashes and dots count as absent, as empty cells do" : ""));
            }
            case GENOTYPE -> {
                grid.implied = Topic.KIND.guess(Kind.FEATURES, "features", "it has genotype codes");
                guess = guess.doubted("genotype codes were read as doses: " + scale
                        + (options.transpose ? "" : "; if the markers are the columns, --transpose orders them"));
            }
            case PRESENCE -> {}
        }
        grid.spellings = coding.scheme() == Coding.Scheme.PERCENT_COVER ? Map.of() : spellings;
        notes.adopt(guess);
    }

    private static double number(Grid grid, int i, int j, Coding coding, Map<Double, String> spellings, Notes notes)
            throws InputException {
        double number = grid.words.value(grid.values[i][j]);
        Coding.Scheme scheme = coding.scheme();
        if (scheme == Coding.Scheme.COVER && number > 0) {
            spellings.putIfAbsent(coding.ordinal(number), Figures.exact(number));
            return coding.ordinal(number);
        }

        if (scheme == Coding.Scheme.GENOTYPE
                || (scheme == Coding.Scheme.PERCENT_COVER && (number > 100 || (coding.subdivided() && number > 5)))) {
            throw notes.error(
                    grid.place(i, j, notes),
                    Figures.exact(number) + " is not a " + (scheme == Coding.Scheme.GENOTYPE ? "genotype" : "cover")
                            + " code, as the other cells are; --ignore can leave out its row or column");
        }
        return number;
    }
}
