package org.seriation.io.grid;

import java.util.List;

/**
 * A column that describes the rows and is no part of their data, or a row that so describes the columns.
 *
 * @param place its column or line in the file, counted from 1
 * @param cells its text for each row or column that it describes, empty where it has none
 */
public record Attribute(String heading, int place, List<String> cells) {
    Attribute keep(int[] kept) {
        return new Attribute(heading, place, Axis.pick(cells, kept));
    }
}
