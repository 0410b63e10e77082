package org.biocj.io.hts.vcf;

import java.util.Arrays;
import org.biocj.utils.IntegerList;

/** Gathers the values of one key in a block. It keeps its arrays for the next block, and nothing else. */
abstract class Cells {
    /** What ends a cell within its field. */
    final byte separator;

    /** For each cell so far, a number whose meaning the subclass chooses; missing if the cell lacks the key. */
    int[] marks = {};

    int count;

    Cells(byte separator) {
        this.separator = separator;
    }

    /**
     * Reads a cell that comes after all earlier ones, and gives its end: at the separator, or else at the field's.
     *
     * @throws IllegalArgumentException if the text does not fit the key
     */
    abstract int read(byte[] text, int from, int to, int cell);

    /** The values of so many records, each with so many cells. It then starts anew. */
    abstract Part finish(int records, int width);

    final void mark(int cell, int mark) {
        if (cell != count || cell == marks.length) {
            padTo(cell);
        }
        marks[cell] = mark;
        count = cell + 1;
    }

    /** Marks the cells before this one that had no value, and makes room for it. */
    final void padTo(int cell) {
        if (cell >= marks.length) {
            marks = Arrays.copyOf(marks, grown(cell));
        }
        Arrays.fill(marks, count, cell, IntegerList.MISSING);
    }

    /** The marks of so many cells, which are then forgotten. */
    final int[] takeMarks(int cells) {
        padTo(cells);
        count = 0;
        return Arrays.copyOf(marks, cells);
    }

    static int grown(int size) {
        return size + size / 2 + 16;
    }
}
