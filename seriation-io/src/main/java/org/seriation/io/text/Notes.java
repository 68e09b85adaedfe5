package org.seriation.io.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.seriation.io.InputException;

/** Words the errors about one input and collects its guesses and warnings. Lines count from 1; columns are passed from 0. */
public final class Notes {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 20;

    private final List<String> warnings = new ArrayList<>();
    private final List<Guess<?>> guesses = new ArrayList<>();
    private final Set<String> topics = new HashSet<>();
    private String name;
    private String lineWord = "line";
    private boolean guessedEncoding;

    public Notes(String name) {
        this.name = name;
    }

    /** Speaks of rows from now on, and adds a part such as the sheet to the file's name. */
    public void countRows(String part) {
        name += part;
        lineWord = "row";
    }

    public String at(int line) {
        return lineWord + " " + line;
    }

    public String at(int line, int column) {
        return at(line) + ", column " + (column + 1);
    }

    /** Returns the file's name and a line. */
    public String origin(int line) {
        return name + ", " + at(line);
    }

    public InputException error(String problem) {
        return new InputException(name, problem);
    }

    public InputException error(int line, String problem) {
        return new InputException(origin(line), problem);
    }

    public InputException error(int line, int column, String problem) {
        return error(at(line, column), problem);
    }

    public InputException error(String place, String problem) {
        return new InputException(name + ", " + place, problem);
    }

    /** Refuses a size that is past one of the {@link Limits}. */
    public void requireAtMost(double count, long limit, String things) throws InputException {
        if (count > (double) limit) {
            throw error("it is too large: " + Figures.exact(count) + " " + things + " are past the limit of " + limit);
        }
    }

    /** Records a guess, warns of it if it is in doubt, and returns its value. */
    public <T> T adopt(Guess<T> guess) {
        int at = guesses.size();
        while (at > 0 && guesses.get(at - 1).topic().compareTo(guess.topic()) > 0) {
            at--;
        }
        guesses.add(at, guess);
        if (!guess.warning().isEmpty()) {
            warn(guess.warning());
        }
        return guess.value();
    }

    /** Adopts a guess in the place of any on its topic, when later rows have shown more. */
    public <T> T revise(Guess<T> guess) {
        for (int k = guesses.size() - 1; k >= 0; k--) {
            if (guesses.get(k).topic() == guess.topic()) {
                guesses.remove(k);
            }
        }
        return adopt(guess);
    }

    /** Returns what has been detected so far. */
    public Description description() {
        return new Description(List.copyOf(guesses), List.copyOf(warnings));
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Returns true only the first time that it is asked about a topic, so that a warning is given once. */
    public boolean firstTime(String topic) {
        return topics.add(topic);
    }

    void guessEncoding(int line, String text) {
        if (!guessedEncoding) {
            revise(Topic.ENCODING
                    .guess("windows-1252", "windows-1252", at(line) + " is not UTF-8")
                    .doubted("the text is not UTF-8, so it was read as windows-1252, which gives " + quote(text)
                            + " on " + at(line) + "; if that is wrong, name the code page with --encoding"));
        }

        guessedEncoding = true;
    }

    public boolean guessedEncoding() {
        return guessedEncoding;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Returns a user's text in quotes, cut short if long, and with nothing that a terminal would act on. */
    public static String quote(String text) {
        StringBuilder shown = new StringBuilder("'");
        for (int k = 0; k < Math.min(text.length(), LONGEST_QUOTE); k++) {
            shown.append(Character.isISOControl(text.charAt(k)) ? ' ' : text.charAt(k));
        }
        return shown.append(text.length() > LONGEST_QUOTE ? "...'" : "'").toString();
    }

    /** Words the warning that a row was skipped as something. */
    public static String skipped(String place, Row row, String what) {
        int cell = 0;
        while (row.isEmpty(cell)) {
            cell++;
        }
        return place + ", which starts " + quote(row.text(cell)) + ", was skipped as " + what;
    }

    /** Quotes the first few of some labels. */
    public static String list(List<String> labels) {
        List<String> shown = new ArrayList<>();
        for (String label : labels.subList(0, Math.min(labels.size(), LONGEST_LIST))) {
            shown.add(quote(label));
        }
        int others = labels.size() - shown.size();
        return String.join(", ", shown) + (others > 0 ? " and " + others + " more" : "");
    }

    /** Returns {@code 1 cell} or {@code 2 cells}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
