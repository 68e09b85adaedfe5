package org.seriation.io.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Gives genotype codes the dose of the second parent's allele: 0, 1 for a heterozygote, or 2. */
final class Genotypes {
    private static final List<String> UNKNOWN = List.of("u", "n", "nn", "nc", "./.", "-/-");

    private static final List<String> SEXES = List.of("f", "m");

    /** Other short words may fill this share of the cells, as phenotypes do. */
    private static final double STRAYS = 0.1;

    private Genotypes() {}

    /** Returns the scale for words in lower case, counted, or an empty one if they are no genotypes. */
    static Map<String, Double> scale(Map<String, Long> counts) {
        Map<String, Long> letters = new TreeMap<>();
        Map<String, Long> pairs = new TreeMap<>();
        for (Map.Entry<String, Long> word : counts.entrySet()) {
            String text = word.getKey();
            boolean parted = text.length() == 3 && "/|".indexOf(text.charAt(1)) >= 0;
            if (!UNKNOWN.contains(text) && !SEXES.contains(text) && (parted || text.length() < 3)) {
                (text.length() == 1 ? letters : pairs).put(text, word.getValue());
            }
        }
        boolean single = total(letters, letters.keySet()) >= total(pairs, pairs.keySet());
        Map<String, Long> used = single ? letters : pairs;
        Map<String, Double> scale = single ? ofLetters(letters) : ofPairs(pairs);
        scale.keySet().retainAll(used.keySet());
        if (scale.size() < 2
                || (double) total(used, scale.keySet()) < (1 - STRAYS) * (double) total(used, used.keySet())) {
            return Map.of();
        }
        for (String unknown : UNKNOWN) {
            scale.put(unknown, Double.NaN);
        }
        return scale;
    }

    /** H is the heterozygote. In R/qtl, D is "not B" and C is "not A". Inbred lines have only the two parents' letters. */
    private static Map<String, Double> ofLetters(Map<String, Long> letters) {
        Map<String, Double> scale = new TreeMap<>();
        if (letters.containsKey("h") && letters.containsKey("a") && letters.containsKey("b")) {
            scale.putAll(Map.of("a", 0.0, "d", 0.5, "h", 1.0, "c", 1.5, "b", 2.0));
            return scale;
        }
        Map<String, Long> others = new TreeMap<>(letters);
        others.remove("h");
        String parents = commonestTwo(others);
        if (letters.containsKey("h") || parents.equals("ab") || parents.equals("bd")) {
            scale.put("h", 1.0);
            for (int k = 0; k < parents.length(); k++) {
                scale.put(parents.substring(k, k + 1), 2.0 * k);
            }
        }
        return scale;
    }

    /** Two alleles, as in AB, A/B or 0|1. */
    private static Map<String, Double> ofPairs(Map<String, Long> pairs) {
        Map<String, Long> alleles = new TreeMap<>();
        pairs.forEach((pair, count) -> {
            alleles.merge(pair.substring(0, 1), count, Long::sum);
            alleles.merge(pair.substring(pair.length() - 1), count, Long::sum);
        });
        String parents = commonestTwo(alleles);
        Map<String, Double> scale = new TreeMap<>();
        for (String pair : pairs.keySet()) {
            int first = parents.indexOf(pair.charAt(0));
            int second = parents.indexOf(pair.charAt(pair.length() - 1));
            if (first >= 0 && second >= 0) {
                scale.put(pair, (double) first + second);
            }
        }
        return scale;
    }

    private static String commonestTwo(Map<String, Long> letters) {
        List<Map.Entry<String, Long>> sorted = new ArrayList<>(letters.entrySet());
        sorted.sort(Collections.reverseOrder(Map.Entry.comparingByValue()));
        Set<String> two = new TreeSet<>();
        for (Map.Entry<String, Long> letter : sorted.subList(0, Math.min(2, sorted.size()))) {
            two.add(letter.getKey());
        }
        return String.join("", two);
    }

    private static long total(Map<String, Long> counts, Set<String> words) {
        long total = 0;
        for (String word : words) {
            total += counts.getOrDefault(word, 0L);
        }
        return total;
    }
}
