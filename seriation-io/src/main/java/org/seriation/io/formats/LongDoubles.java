package org.seriation.io.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Rounds NumPy's long doubles to doubles. A file does not say whether they are the x87's 80 bits with padding or IEEE's 128, but the x87's have a leading bit that is set in all but zero.
 */
final class LongDoubles {
    private static final int BIAS = 16383;
    private static final int SPECIAL = 0x7fff;

    /** An exponent that is further than this from the bias is no number that anyone saved. */
    private static final int RANGE = 1100;

    private LongDoubles() {}

    static void read(ByteBuffer block, int width, double[] into, int start, int count) {
        boolean little = block.order() == ByteOrder.LITTLE_ENDIAN;
        boolean x87 = width < 16 || (little && isX87(block, count));
        for (int k = 0; k < count; k++) {
            int at = k * width;
            long high = x87 ? (long) block.getShort(at + 8) << 48 : block.getLong(at + (little ? 8 : 0));
            long low = block.getLong(at + (x87 || little ? 0 : 8));
            int exponent = (int) (high >>> 48) & SPECIAL;
            // 62 bits of the fraction, of which the last says whether any after it is set, so that it rounds correctly.
            long fraction = x87 ? low << 1 >>> 2 | (low & 1) : high << 16 >>> 2 | low >>> 50 | (low << 14 == 0 ? 0 : 1);
            double size = exponent == SPECIAL
                    ? fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN
                    : Math.scalb((double) (1L << 62 | fraction), exponent - BIAS - 62);
            into[start + k] = high < 0 ? -size : size;
        }
    }

    private static boolean isX87(ByteBuffer block, int count) {
        boolean seen = false;
        boolean quadruple = false;
        for (int at = 0; at < 16 * count; at += 16) {
            long digits = block.getLong(at);
            int exponent = block.getShort(at + 8) & SPECIAL;
            if (digits < 0 && isPlausible(exponent)) {
                seen = true;
            } else if (digits != 0 || exponent != 0) {
                return false;
            }
            quadruple |= isPlausible(block.getShort(at + 14) & SPECIAL);
        }
        return seen || !quadruple;
    }

    private static boolean isPlausible(int exponent) {
        return exponent == SPECIAL || Math.abs(exponent - BIAS) < RANGE;
    }
}
