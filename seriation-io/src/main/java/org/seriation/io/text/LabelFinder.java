package org.seriation.io.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds the label that a user means, past the differences that nobody can see, and suggests one when there is none. */
public final class LabelFinder {
    private static final int NONE = -1;
    private static final int LONGEST_COMPARED = 100;

    private final List<String> labels;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> folded = new HashMap<>();

    public LabelFinder(List<String> labels) {
        this.labels = labels;
        for (int k = 0; k < labels.size(); k++) {
            exact.putIfAbsent(labels.get(k), k);
        }
    }

    /** Returns the index of the label, or -1. */
    public int find(String typed) {
        Integer found = exact.get(typed);
        if (found != null) {
            return found;
        }
        if (folded.isEmpty()) {
            for (int k = 0; k < labels.size(); k++) {
                String key = fold(labels.get(k));
                folded.put(key, folded.containsKey(key) ? NONE : k);
            }
        }
        return folded.getOrDefault(fold(typed), NONE);
    }

    public String label(int index) {
        return labels.get(index);
    }

    public int size() {
        return labels.size();
    }

    /** Says that no such thing, an object or a column, has the label, and which label is nearest. */
    public String unknown(String thing, String typed) {
        String wanted = comparable(typed);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String label : labels) {
            String candidate = comparable(label);
            int distance = Math.abs(candidate.length() - wanted.length()) < least ? edits(wanted, candidate) : least;
            if (distance < least) {
                least = distance;
                nearest = label;
            }
        }
        return "no " + thing + " is labelled " + Notes.quote(typed)
                + (nearest == null ? "" : "; the nearest is " + Notes.quote(nearest));
    }

    /** Evens out composed accents, widths of letter, kinds of space, and the quotes and dashes that word processors put in. */
    public static String fold(String label) {
        String text = Row.trimmed(label);
        boolean ascii = true;
        for (int k = 0; k < text.length() && ascii; k++) {
            ascii = text.charAt(k) < 0x80;
        }
        return ascii
                ? text
                : Normalizer.normalize(atUsualWidth(text), Normalizer.Form.NFC)
                        .replace('\u00a0', ' ')
                        .replace('\u2019', '\'')
                        .replace('\u2013', '-');
    }

    /** Returns a label's letters and digits, in lower case. */
    public static String key(String label) {
        String text = fold(label);
        StringBuilder key = new StringBuilder();
        for (int k = 0; k < text.length(); k++) {
            if (Character.isLetterOrDigit(text.charAt(k))) {
                key.append(text.charAt(k));
            }
        }
        return key.toString().toLowerCase(Locale.ROOT);
    }

    /** East Asian keyboards type wide letters and narrow kana. NFKC on all the text would also make m² into m2. */
    private static String atUsualWidth(String text) {
        StringBuilder usual = new StringBuilder(text.length());
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c == '\u3000' || (c >= '\uff01' && c <= '\uffee')) {
                usual.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
            } else {
                usual.append(c);
            }
        }
        return usual.toString();
    }

    private static String comparable(String label) {
        return fold(label.substring(0, Math.min(label.length(), LONGEST_COMPARED)))
                .toLowerCase(Locale.ROOT);
    }

    /** Levenshtein's distance. */
    private static int edits(String from, String to) {
        int[] costs = new int[to.length() + 1];
        for (int j = 0; j < costs.length; j++) {
            costs[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = costs[0]++;
            for (int j = 1; j < costs.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replaced, 1 + Math.min(costs[j], costs[j - 1]));
            }
        }
        return costs[to.length()];
    }
}
