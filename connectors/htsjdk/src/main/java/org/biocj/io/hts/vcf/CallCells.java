package org.biocj.io.hts.vcf;

import java.util.Arrays;
import org.biocj.experiments.Genotypes;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.biocj.utils.spi.Words;
import org.biocj.utils.text.TextDictionary;

/** Genotypes, each marked with the number of its text among the block's distinct ones. */
final class CallCells extends Cells {
    private static final int SLOT_BITS = 8;
    private static final int MOST_IN_A_BYTE = 255;
    private static final byte[] NO_CALL = {'.'};

    /** The short calls that were met last, each as one word with its length, and their numbers. */
    private final long[] words = new long[1 << SLOT_BITS];

    private final int[] numbers = new int[1 << SLOT_BITS];
    private TextDictionary calls = new TextDictionary();

    CallCells(byte separator) {
        super(separator);
    }

    @Override
    int read(byte[] text, int from, int to, int cell) {
        long word = Words.at(text, from);
        int length = Math.min(to - from, Words.first(Words.same(word, separator * Words.ONES)));
        if (length == 0 || length == Long.BYTES) {
            int end = Fields.find(text, from, to, separator);
            mark(cell, length == 0 ? IntegerList.MISSING : numberOf(text, from, end));
            return end;
        }
        word = (word << (Long.SIZE - Byte.SIZE * length)) | length;
        int slot = (int) ((word * 0x9E37_79B9_7F4A_7C15L) >>> (Long.SIZE - SLOT_BITS));
        if (words[slot] != word) {
            numbers[slot] = numberOf(text, from, from + length);
            words[slot] = word;
        }
        mark(cell, numbers[slot]);
        return from + length;
    }

    private int numberOf(byte[] text, int from, int to) {
        int known = calls.size();
        int number = calls.numberOf(text, from, to);
        if (number == known && !Genotypes.isCall(Fields.text(text, from, to))) {
            throw new IllegalArgumentException(
                    Text.quote(Fields.text(text, from, to)) + " is not a genotype such as 0/1, 1|0 or ./.");
        }
        return number;
    }

    @Override
    Part finish(int variants, int samples) {
        int cells = variants * samples;
        padTo(cells);
        int absent = calls.numberOf(NO_CALL, 0, 1);
        StringList texts = StringList.adopt(calls.strings());
        Genotypes genotypes;
        if (texts.length() <= MOST_IN_A_BYTE) {
            byte[] codes = new byte[cells];
            for (int cell = 0; cell < cells; cell++) {
                codes[cell] = (byte) (marks[cell] < 0 ? absent : marks[cell]);
            }
            genotypes = Genotypes.adopt(variants, samples, codes, texts);
        } else {
            genotypes = Genotypes.of(variants, samples, Factor.fromCodes(IntegerList.adopt(takeMarks(cells)), texts));
        }
        count = 0;
        calls = new TextDictionary();
        Arrays.fill(words, 0);
        return new Part(genotypes, null);
    }
}
