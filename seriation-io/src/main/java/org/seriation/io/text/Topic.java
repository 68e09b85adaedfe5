package org.seriation.io.text;

/** What has to be guessed about an input, in the order that it is, with the flag that settles each guess. */
public enum Topic {
    FORMAT("format", "--input-format"),
    ENCODING("encoding", "--encoding"),
    SHEET("sheet", "--sheet"),
    DELIMITER("delimiter", "--delimiter"),
    SKIPPED("skipped", "--no-header"),
    SHAPE("shape", "--edge-list, --no-edge-list"),
    HEADER("header", "--header, --no-header"),
    LABELS("labels", "--label-column, --no-labels"),
    ENDS("ends", "--columns"),
    DECIMAL("decimal mark", "--decimal"),
    SET_ASIDE("set aside", "--columns"),
    CODES("codes", "--columns"),
    KIND("kind", "--kind"),
    SIMILARITY("similarity", "--similarity");

    private final String title;
    private final String flag;

    Topic(String title, String flag) {
        this.title = title;
        this.flag = flag;
    }

    public String title() {
        return title;
    }

    public String flag() {
        return flag;
    }

    /** Returns a guess that is in no doubt. */
    public <T> Guess<T> guess(T value, String finding, String reason) {
        return new Guess<>(this, value, finding, reason, "");
    }

    /** Returns what the user said, which needs no guessing. */
    public <T> Guess<T> stated(T value, String finding) {
        return guess(value, finding, "stated");
    }
}
