package org.seriation.neighbours;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.seriation.matrix.Components;

/**
 * The shortest links that join the pieces of a graph of neighbours, as in a minimum spanning tree. Without them the
 * order of tight clusters, and of the stretches between gaps in a curve, would be left to chance.
 *
 * <p>Borůvka's rounds join what the lists of neighbours can. Pieces that no list joins are linked by Prim's method on
 * a sample of their members, which is exact up to {@link #SAMPLE} objects.
 */
final class Bridges {
    /** Prim's method measures every pair of this many. */
    private static final int SAMPLE = 2000;

    record Link(int from, int to, double distance) {}

    private Bridges() {}

    /** Returns a spanning forest of all that is related, with the shorter links first. */
    static List<Link> of(Nearness nearness, Neighbours lists, int[] related, BooleanSupplier stop) {
        Components.Forest forest = new Components.Forest(lists.size());
        List<Link> links = new ArrayList<>();
        int before;
        do {
            before = links.size();
            joinByLists(lists, related, forest, links);
        } while (links.size() > before);
        links.sort(Comparator.comparingDouble(Link::distance));
        if (links.size() < lists.size() - 1) {
            joinPieces(nearness, pieces(lists, related, forest), links, stop);
        }
        return links;
    }

    private static void joinByLists(Neighbours lists, int[] related, Components.Forest forest, List<Link> links) {
        Link[] shortest = new Link[lists.size()];
        for (int i = 0; i < shortest.length; i++) {
            int root = forest.root(i);
            int rank = 0;
            while (rank < related[i] && forest.root(lists.neighbour(i, rank)) == root) {
                rank++;
            }
            if (rank < related[i] && (shortest[root] == null || lists.distance(i, rank) < shortest[root].distance())) {
                shortest[root] = new Link(i, lists.neighbour(i, rank), lists.distance(i, rank));
            }
        }
        List<Link> round = Arrays.stream(shortest)
                .filter(link -> link != null)
                .sorted(Comparator.comparingDouble(Link::distance))
                .toList();
        for (Link link : round) {
            if (forest.root(link.from()) != forest.root(link.to())) {
                forest.join(link.from(), link.to());
                links.add(link);
            }
        }
    }

    /** Returns each piece's members whose lists are full: the others have no relations left to find. */
    private static List<List<Integer>> pieces(Neighbours lists, int[] related, Components.Forest forest) {
        List<List<Integer>> pieces = new ArrayList<>();
        int[] number = new int[lists.size()];
        for (int i = 0; i < number.length; i++) {
            if (related[i] == lists.count()) {
                int root = forest.root(i);
                if (number[root] == 0) {
                    pieces.add(new ArrayList<>());
                    number[root] = pieces.size();
                }
                pieces.get(number[root] - 1).add(i);
            }
        }
        return pieces;
    }

    private static void joinPieces(
            Nearness nearness, List<List<Integer>> pieces, List<Link> links, BooleanSupplier stop) {
        int stride = 1 + (pieces.stream().mapToInt(List::size).sum() - 1) / SAMPLE;
        Link[] shortest = new Link[pieces.size()];
        int[] parent = new int[shortest.length];
        boolean[] joined = new boolean[shortest.length];
        for (int last = 0, left = shortest.length - 1; left > 0 && !stop.getAsBoolean(); left--) {
            joined[last] = true;
            int next = -1;
            for (int piece = 0; piece < shortest.length; piece++) {
                if (!joined[piece]) {
                    Link link = closest(nearness, pieces.get(last), pieces.get(piece), stride);
                    if (shortest[piece] == null || link.distance() < shortest[piece].distance()) {
                        shortest[piece] = link;
                        parent[piece] = last;
                    }
                    next = next < 0 || shortest[piece].distance() < shortest[next].distance() ? piece : next;
                }
            }
            // The sample names two pieces. One scan of each then looks for the ends that face each other.
            Link link = closest(nearness, List.of(shortest[next].from()), pieces.get(next), 1);
            link = closest(nearness, pieces.get(parent[next]), List.of(link.to()), 1);
            if (link.distance() < Nearness.UNRELATED) {
                links.add(link);
            }
            last = next;
        }
    }

    private static Link closest(Nearness nearness, List<Integer> some, List<Integer> others, int stride) {
        Link best = new Link(some.get(0), others.get(0), Nearness.UNRELATED);
        for (int a = 0; a < some.size(); a += stride) {
            for (int b = 0; b < others.size(); b += stride) {
                double distance = nearness.between(some.get(a), others.get(b));
                best = distance < best.distance() ? new Link(some.get(a), others.get(b), distance) : best;
            }
        }
        return best;
    }
}
