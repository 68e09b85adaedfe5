package org.seriation.io.picture;

/**
 * Colours from dark red through near white to dark blue. Each half is a curve in the Oklab space (Ottosson, 2020), cut
 * into steps of equal length and darkening all the way, so equal differences look equal and survive printing in grey.
 */
final class Palette {
    /** The steps from the palest shade to either end. */
    static final int STEPS = 127;

    static final int SIZE = 2 * STEPS + 1;

    /** One more shade, for where there is no cell. */
    static final int BLANK = SIZE;

    private static final int SAMPLES = 1024;
    private static final int[] COLOURS = new int[SIZE];

    static {
        fill(1, 135, 285, 0.108);
        fill(-1, 80, 15, 0.135);
    }

    private Palette() {}

    /** Returns the shade for a strength from -1 to 1. */
    static int shade(double strength) {
        return STEPS + (int) Math.round(STEPS * Math.max(-1, Math.min(1, strength)));
    }

    static int rgb(int shade) {
        return shade == BLANK ? Canvas.PAPER : COLOURS[shade];
    }

    private static void fill(int direction, double firstHue, double lastHue, double peakChroma) {
        double[][] curve = new double[SAMPLES + 1][];
        double[] length = new double[SAMPLES + 1];
        for (int k = 0; k <= SAMPLES; k++) {
            double t = (double) k / SAMPLES;
            double chroma = peakChroma * Math.sin(2.2 * t);
            double hue = Math.toRadians(firstHue + t * (lastHue - firstHue));
            curve[k] = new double[] {0.99 - 0.71 * t, chroma * Math.cos(hue), chroma * Math.sin(hue)};
            length[k] = k == 0 ? 0 : length[k - 1] + distance(curve[k], curve[k - 1]);
        }
        int k = 0;
        for (int step = 0; step <= STEPS; step++) {
            while (k < SAMPLES && length[k] < length[SAMPLES] * step / STEPS) {
                k++;
            }
            COLOURS[STEPS + direction * step] = toRgb(curve[k][0], curve[k][1], curve[k][2]);
        }
    }

    private static double distance(double[] p, double[] q) {
        return Math.hypot(p[0] - q[0], Math.hypot(p[1] - q[1], p[2] - q[2]));
    }

    private static int toRgb(double lightness, double a, double b) {
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return channel(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16
                | channel(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8
                | channel(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    private static int channel(double linear) {
        double encoded = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (int) Math.round(255 * Math.max(0, Math.min(1, encoded)));
    }
}
