package org.biocj.sequences;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Stretches;
import org.biocj.utils.text.Stretches.Stretch;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/** Finds a motif in all sequences, on both strands in one pass. */
final class PatternSearch {
    private static final StringList STRANDS = StringList.of("+", "-", "*");

    /** The matches in one stretch. Each is its start within the row, its strand and its mismatches, in a long that sorts so. */
    private static final class Matches {
        private long[] places = new long[16];
        private int[] rows = new int[16];
        private int count;

        void add(int row, int start, int strand, int mismatches) {
            if (count == places.length) {
                places = Arrays.copyOf(places, 2 * count);
                rows = Arrays.copyOf(rows, 2 * count);
            }
            rows[count] = row;
            places[count++] = ((long) start << Integer.SIZE) | ((long) strand << (Integer.SIZE - 1)) | mismatches;
        }
    }

    private final XStringSet set;
    private final Utf8Strings text;
    private final int width;
    private final StrandPattern plus;
    private final @Nullable StrandPattern minus;

    PatternSearch(String operation, XStringSet set, Motif motif) {
        this.set = set;
        text = set.letters().utf8();
        XStringSet pattern = checked(operation, set.alphabet(), motif);
        boolean hasBases = set.alphabet().hasBases();
        Motif.Codes codes = hasBases ? motif.codes : Motif.Codes.NONE;
        width = pattern.widths().get(0);
        plus = new StrandPattern(bytes(pattern), codes, motif.mismatches);
        minus = hasBases && motif.bothStrands
                ? new StrandPattern(bytes(pattern.reverseComplement()), codes, motif.mismatches)
                : null;
    }

    private static XStringSet checked(String operation, Alphabet alphabet, Motif motif) {
        try {
            return XStringSet.of(alphabet, StringList.of(motif.letters));
        } catch (IllegalArgumentException foreign) {
            throw new IllegalArgumentException(
                    operation + ": the pattern " + Text.quote(motif.letters) + " has a letter that is not " + alphabet,
                    foreign);
        }
    }

    private static byte[] bytes(XStringSet one) {
        return one.get(0).getBytes(StandardCharsets.UTF_8);
    }

    IntegerList counts() {
        AtomicIntegerArray counts = new AtomicIntegerArray(set.length());
        Stretches.map(text, stretch -> {
            Matches found = search(stretch);
            for (int i = 0; i < found.count; i++) {
                if (counts.incrementAndGet(found.rows[i]) < 0) {
                    throw new IllegalArgumentException(
                            "countPattern: the matches of sequence " + found.rows[i] + " are too many for an integer");
                }
            }
            return true;
        });
        return IntegerList.range(0, set.length())
                .map(row -> set.isMissing(row) ? IntegerList.MISSING : counts.get(row))
                .withNames(set.names());
    }

    GRanges ranges() {
        List<Matches> all = Stretches.map(text, this::search);
        int total = Sizes.checked(
                "matchPattern", all.stream().mapToLong(found -> found.count).sum());
        int[] rows = new int[total];
        int[] starts = new int[total];
        int[] strands = new int[total];
        int[] mismatches = new int[total];
        int filled = 0;
        for (Matches found : all) {
            for (int i = 0; i < found.count; i++, filled++) {
                rows[filled] = found.rows[i];
                starts[filled] = (int) (found.places[i] >>> Integer.SIZE) + 1;
                strands[filled] = set.alphabet().hasBases() ? (int) found.places[i] >>> (Integer.SIZE - 1) : 2;
                mismatches[filled] = (int) found.places[i] & Integer.MAX_VALUE;
            }
        }
        Seqinfo seqinfo = Seqinfo.of(Slices.sequenceNames(set), set.widths());
        return GRanges.of(
                        Factor.fromCodes(IntegerList.adopt(rows), seqinfo.sequenceNames()),
                        IRanges.fromWidths(IntegerList.adopt(starts), Bioc.repeat(IntegerList.of(width), total)),
                        Factor.fromCodes(IntegerList.adopt(strands), STRANDS),
                        seqinfo)
                .withElementMetadata(BiocFrame.builder()
                        .column("mismatches", IntegerList.adopt(mismatches))
                        .build());
    }

    /** The matches that start in a stretch. */
    private Matches search(Stretch stretch) {
        Matches found = new Matches();
        for (int row = stretch.fromRow(); row < stretch.toRow(); row++) {
            int length = text.byteCount(row);
            int to = Math.min(stretch.to(length), length - width + 1);
            if (stretch.from() < to) {
                int before = found.count;
                search(row, stretch.from(), to, found);
                Arrays.sort(found.places, before, found.count);
            }
        }
        return found;
    }

    private void search(int row, int from, int to, Matches found) {
        int entry = text.entry(row);
        byte[] bytes = text.page(entry);
        int offset = text.start(entry);
        StrandPattern other = minus == null ? plus : minus;
        long[] plusSteps = plus.steps;
        long[] minusSteps = other.steps;
        long failed = plus.failed;
        long plusCounters = 0;
        long minusCounters = 0;
        for (int at = offset + from, end = offset + to + width - 1; at < end; at++) {
            int letter = bytes[at] & 0xFF;
            plusCounters = (plusCounters << StrandPattern.COUNTER_BITS) + plusSteps[letter];
            minusCounters = (minusCounters << StrandPattern.COUNTER_BITS) + minusSteps[letter];
            if ((plusCounters & minusCounters & failed) == 0) {
                int start = at - offset - plus.windowEnd;
                if ((plusCounters & failed) == 0 && start >= from && start < to) {
                    verify(plus, 0, row, start, found);
                }
                start = at - offset - other.windowEnd;
                if (other != plus && (minusCounters & failed) == 0 && start >= from && start < to) {
                    verify(other, 1, row, start, found);
                }
            }
        }
    }

    private void verify(StrandPattern pattern, int strand, int row, int start, Matches found) {
        int entry = text.entry(row);
        int mismatches = pattern.mismatches(text.page(entry), text.start(entry) + start);
        if (mismatches >= 0) {
            found.add(row, start, strand, mismatches);
        }
    }
}
