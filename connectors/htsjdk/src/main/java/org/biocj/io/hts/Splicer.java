package org.biocj.io.hts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.ranges.SequenceStyle;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.Utf8Strings;

/** Checks ranges against a genome, and joins the letters of ranges that follow each other. */
final class Splicer {
    /** The results share arrays of at most this size, unless one alone is longer. */
    private static final int PAGE = 1 << 28;

    private static final int LONGEST = Integer.MAX_VALUE - 8;

    private final List<Contig> contigs;
    private final Names names;
    private final GRanges ranges;
    private final Seqinfo expected;
    private final Factor sequences;
    private final Factor strands;
    private final int minus;
    private final int[] starts;
    private final int[] widths;

    /** For each sequence of the ranges, its number in the genome, or -1 until a range is met on it. */
    private final int[] contigOf;

    Splicer(List<Contig> contigs, Names names, GRanges ranges) {
        this.contigs = contigs;
        this.names = names;
        this.ranges = ranges;
        expected = ranges.seqinfo();
        sequences = ranges.sequences().decode();
        strands = ranges.strands().decode();
        minus = Names.from(strands.levels()).indexOf("-");
        contigOf = new int[expected.length()];
        Arrays.fill(contigOf, -1);
        for (int range = 0; range < ranges.length(); range++) {
            if (ranges.isMissing(range)) {
                throw new IllegalArgumentException("get: range " + range + " is missing");
            }
        }
        starts = ranges.ranges().starts().toArray();
        widths = ranges.ranges().widths().toArray();
    }

    /** So many results, of which each ends before the range that the function gives. */
    StringList splice(FastaFile file, int count, IntUnaryOperator endOf) throws IOException {
        List<Utf8Strings> pages = new ArrayList<>();
        int[] ends = new int[count];
        Pieces pieces = new Pieces(contigs);
        int first = 0;
        int filled = 0;
        for (int result = 0, range = 0; result < count; result++) {
            int end = endOf.applyAsInt(result);
            if (lengthOf(range, end) > PAGE - filled && filled > 0) {
                pages.add(fetch(file, pieces, filled, Arrays.copyOfRange(ends, first, result)));
                pieces = new Pieces(contigs);
                first = result;
                filled = 0;
            }
            for (; range < end; range++) {
                cut(range, filled, pieces);
                filled += widths[range];
            }
            ends[result] = filled;
        }
        pages.add(fetch(file, pieces, filled, Arrays.copyOfRange(ends, first, count)));
        return StringList.adopt(pages.size() == 1 ? pages.get(0) : Utf8Strings.concatenate(pages));
    }

    private static Utf8Strings fetch(FastaFile file, Pieces pieces, int size, int[] ends) throws IOException {
        byte[] page = new byte[size];
        pieces.fetch(file, page);
        return Utf8Strings.adopt(page, ends);
    }

    private int lengthOf(int from, int to) {
        long length = 0;
        for (int range = from; range < to; range++) {
            requireWithin(range);
            length += widths[range];
        }
        if (length > LONGEST) {
            throw Problem.of(
                            Problem.Kind.LIMIT,
                            "get: a sequence would have " + length + " letters, but the limit is " + LONGEST)
                    .exception();
        }
        return (int) length;
    }

    /** A range on a circle is also cut where it passes the origin. */
    private void cut(int range, int target, Pieces pieces) {
        int contig = contigOf[sequences.code(range)];
        int length = contigs.get(contig).length();
        int width = widths[range];
        boolean isMinus = strands.code(range) == minus;
        for (int done = 0; done < width; ) {
            int from = Math.floorMod(starts[range] - 1L + done, length);
            int letters = Math.min(Pieces.LONGEST, Math.min(width - done, length - from));
            pieces.add(contig, from, letters, target + (isMinus ? width - 1 - done : done), isMinus ? -1 : 1);
            done += letters;
        }
    }

    private void requireWithin(int range) {
        int sequence = sequences.code(range);
        if (contigOf[sequence] < 0) {
            contigOf[sequence] = find(sequence);
        }
        Contig contig = contigs.get(contigOf[sequence]);
        if (starts[range] >= 1 && starts[range] - 1L + widths[range] <= contig.length()) {
            return;
        }
        boolean isCircle = Boolean.TRUE.equals(expected.circular().getOrNull(sequence));
        if (!isCircle || contig.length() == 0) {
            throw Problem.of(
                            Problem.Kind.INVALID,
                            "get: the range " + ranges.get(range) + " goes beyond its sequence, which has "
                                    + Text.count(contig.length(), "letter"))
                    .withRemedy("trim it, or say in the ranges' Seqinfo that the sequence is circular")
                    .exception();
        }
    }

    private int find(int sequence) {
        String name = expected.sequenceNames().get(sequence);
        int found = names.indexOf(name);
        if (found < 0) {
            throw unknown(name).exception();
        }
        int length = contigs.get(found).length();
        if (!expected.lengths().isMissing(sequence) && expected.lengths().get(sequence) != length) {
            throw new IllegalArgumentException("get: " + Text.quote(name) + " has " + Text.count(length, "letter")
                    + " in the genome, but " + expected.lengths().get(sequence)
                    + " in the ranges' Seqinfo; they may be of different assemblies");
        }
        return found;
    }

    private Problem unknown(String name) {
        String cause = "get: the genome has no sequence " + Text.quote(name);
        for (SequenceStyle style : SequenceStyle.values()) {
            String styled = Seqinfo.of(StringList.of(name))
                    .withSequenceStyle(style)
                    .sequenceNames()
                    .get(0);
            if (names.contains(styled)) {
                return Problem.doubt(cause + ", but it has " + Text.quote(styled))
                        .withRemedy(
                                "if that is meant, rename the ranges with %s",
                                Setting.option("withSequenceStyle", style.name()));
            }
        }
        return Problem.of(Problem.Kind.INVALID, cause + "; it has " + Text.abridge(names.length(), names::get, ", "));
    }
}
