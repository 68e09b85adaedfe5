package org.seriation.io.picture;

/** What a picture is drawn on, in CSS pixels from the top left. */
interface Canvas {
    int INK = 0x1b2430;
    int MUTED = 0x5b6675;
    int RULE = 0xaab2bd;
    int FAINT = 0xd9dee5;
    int STRIPE = 0xf4f6f8;
    int PAPER = 0xffffff;

    /** Stretches a grid of the palette's shades over a box, with sharp edges and a thin frame. */
    void cells(int[][] shades, Box box);

    /** Stretches a fine grid of shades over a box, with no frame. */
    void image(int[][] shades, Box box);

    void fill(Box box, int rgb);

    /** Fills a box that shows a hint under the pointer, where there is a pointer. */
    default void fill(Box box, int rgb, String hint) {
        fill(box, rgb);
    }

    /** Fills a convex polygon, given x and y of each corner in turn. */
    void polygon(int rgb, double... corners);

    /** Writes a line of text that is centred across its height on the point, and aligned along its length. */
    default void text(Text text, double x, double y, Align align) {
        text(text, x, y, align, align == Align.UPWARDS ? -90 : 0);
    }

    /** Writes it turned clockwise about the point. */
    void text(Text text, double x, double y, Align align, double degrees);

    record Box(double x, double y, double width, double height) {}

    /** Which part of a text is at its point. */
    enum Align {
        START(0),
        MIDDLE(0.5),
        END(1),
        /** The start, with the text reading upwards. */
        UPWARDS(0);

        final double share;

        Align(double share) {
            this.share = share;
        }
    }
}
