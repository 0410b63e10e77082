package org.biocj.io.zarr;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;

/** Positions in arrays of any number of dimensions, of which the last runs fastest. */
final class Cells {
    /** Takes the positions of one cell in two arrays. */
    interface Pairs {
        void accept(int inChunk, int inWhole);
    }

    private Cells() {}

    /** As a double, which cannot overflow. */
    static double count(long[] shape) {
        return Arrays.stream(shape).asDoubleStream().reduce(1, (product, size) -> size == 0 ? 0 : product * size);
    }

    /** How far apart neighbours are along each dimension. */
    static long[] strides(long[] shape) {
        long[] strides = new long[shape.length];
        long stride = 1;
        for (int d = shape.length - 1; d >= 0; d--) {
            strides[d] = stride;
            stride *= shape[d];
        }
        return strides;
    }

    /** The number of chunks along each dimension. */
    static long[] grid(long[] shape, long[] chunk) {
        return each(shape.length, d -> Math.floorDiv(shape[d] - 1, chunk[d]) + 1);
    }

    /** A number for each dimension. */
    static long[] each(int rank, IntToLongFunction value) {
        long[] values = new long[rank];
        Arrays.setAll(values, value);
        return values;
    }

    static long position(long[] cell, long[] shape) {
        long position = 0;
        for (int d = 0; d < shape.length; d++) {
            position = position * shape[d] + cell[d];
        }
        return position;
    }

    /** The first cell of every chunk, in order. */
    static Iterable<long[]> corners(long[] shape, long[] chunk) {
        long[] grid = grid(shape, chunk);
        long[] strides = strides(grid);
        return () -> LongStream.range(0, (long) count(grid))
                .mapToObj(i -> each(grid.length, d -> i / strides[d] % grid[d] * chunk[d]))
                .iterator();
    }

    /** Visits the cells of a chunk, which has these strides, that lie within the whole array. */
    static void pair(long[] chunk, long[] strides, long[] whole, long[] corner, Pairs pairs) {
        long[] extent = each(chunk.length, d -> Math.min(chunk[d], whole[d] - corner[d]));
        pair(0, extent, strides, strides(whole), 0, position(corner, whole), pairs);
    }

    private static void pair(int d, long[] extent, long[] fromSteps, long[] toSteps, long from, long to, Pairs pairs) {
        if (d == extent.length) {
            pairs.accept((int) from, (int) to);
            return;
        }
        for (long i = 0; i < extent[d]; i++) {
            pair(d + 1, extent, fromSteps, toSteps, from + i * fromSteps[d], to + i * toSteps[d], pairs);
        }
    }
}
