package org.seriation.io.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.ArgumentCaptor;
import org.mockito.Mockito;
import org.seriation.Order;
import org.seriation.api.Ordering.Merge;
import org.seriation.io.Dataset;
import org.seriation.io.InputReader;

class DendrogramTest {
    @Test
    void leavesAreLevelWithTheirRowsAndJoinAtTheirHeights(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("d.csv"), ",a,b,c\na,0,4,1\nb,4,0,4\nc,1,4,0\n");
        Dataset dataset = InputReader.defaults().read(file);
        Panel panel = new Gallery(dataset, List.of(Order.of(1, 2, 0)), Size.HALF_PAGE).after(0);
        Canvas canvas = Mockito.mock(Canvas.class);
        new Dendrogram(panel, List.of(new Merge(0, 2, 1), new Merge(1, 3, 4))).draw(canvas, 0, 0);

        ArgumentCaptor<Canvas.Box> boxes = ArgumentCaptor.forClass(Canvas.Box.class);
        Mockito.verify(canvas, Mockito.atLeastOnce()).fill(boxes.capture(), Mockito.eq(Canvas.INK));
        Canvas.Box cells = panel.cells(0, 0);
        List<Canvas.Box> leaves = boxes.getAllValues().stream()
                .filter(box -> box.x() == panel.width())
                .toList();
        // The leaves of a, c and b, in the third, second and first rows.
        assertThat(leaves)
                .extracting(box -> Math.round(6 * (box.y() - cells.y()) / cells.height()))
                .containsExactly(5L, 3L, 1L);
        assertThat(leaves)
                .extracting(box -> box.width() / leaves.get(0).width())
                .containsExactly(1.0, 1.0, 4.0);
    }
}
