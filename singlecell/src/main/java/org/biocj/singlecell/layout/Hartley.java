package org.biocj.singlecell.layout;

/**
 * The fast Hartley transform of a square grid along both axes. Like Fourier's, it turns convolution with an even kernel into
 * a product, but it stays real, and is its own inverse but for a factor. All columns are transformed at once, by arithmetic
 * on whole rows, which the JIT compiler turns into vector instructions.
 */
final class Hartley {
    private static final int TILE = 16;

    private final int size;
    private final float[] cosines;
    private final float[] sines;

    /** The size is a power of two, and at least 32. */
    Hartley(int size) {
        this.size = size;
        cosines = new float[size / 4];
        sines = new float[size / 4];
        for (int i = 0; i < size / 4; i++) {
            cosines[i] = (float) StrictMath.cos(2 * Math.PI * i / size);
            sines[i] = (float) StrictMath.sin(2 * Math.PI * i / size);
        }
    }

    /** Transforms each column. The rows change places in their array. */
    void columns(float[][] rows) {
        for (int i = 0; i < size; i++) {
            int reversed = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(size) + 1);
            if (i < reversed) {
                float[] row = rows[i];
                rows[i] = rows[reversed];
                rows[reversed] = row;
            }
        }
        transform(rows, 0, size);
    }

    /** Depth first, so that the short transforms stay in the cache. */
    private void transform(float[][] rows, int start, int length) {
        int half = length / 2;
        if (half > 1) {
            transform(rows, start, half);
            transform(rows, start + half, half);
            butterfly(rows[start + half / 2], rows[start + half + half / 2]);
        }
        butterfly(rows[start], rows[start + half]);
        for (int k = 1; k < half / 2; k++) {
            int angle = k * (size / length);
            reflect(rows[start + half + k], rows[start + length - k], cosines[angle], sines[angle]);
            butterfly(rows[start + k], rows[start + half + k]);
            butterfly(rows[start + half - k], rows[start + length - k]);
        }
    }

    private static void reflect(float[] one, float[] other, float cosine, float sine) {
        for (int i = 0; i < one.length; i++) {
            float a = one[i];
            float b = other[i];
            one[i] = cosine * a + sine * b;
            other[i] = sine * a - cosine * b;
        }
    }

    private static void butterfly(float[] one, float[] other) {
        for (int i = 0; i < one.length; i++) {
            float a = one[i];
            float b = other[i];
            one[i] = a + b;
            other[i] = a - b;
        }
    }

    /** Copies the first rows and columns of a grid to the first columns and rows of another. */
    static void transpose(float[][] from, int rowCount, int columnCount, float[][] to) {
        for (int start = 0; start < rowCount; start += TILE) {
            for (int column = 0; column < columnCount; column++) {
                float[] target = to[column];
                for (int row = start; row < start + TILE; row++) {
                    target[row] = from[row][column];
                }
            }
        }
    }
}
