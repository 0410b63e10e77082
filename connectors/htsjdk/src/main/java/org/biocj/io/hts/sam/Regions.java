package org.biocj.io.hts.sam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biocj.ranges.GRange;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.OverlapIndex;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** The regions of a request, on the sequences of one file. */
final class Regions {
    /** The step of a BAM index. Regions that are nearer to each other are looked up together. */
    private static final int NEAR = 1 << 14;

    record Span(int sequence, int start, int end) {}

    private final OverlapIndex index;
    private final @Nullable String[] shared;
    private final List<Span> spans = new ArrayList<>();

    Regions(GRanges given, Seqinfo seqinfo, FormatOptions options) {
        index = given.index();
        shared = sharedNames(seqinfo, given);
        GRanges united = Bioc.sort(Bioc.dropMissing(given).unstranded());
        Positions inFile = Bioc.match(united.sequences().decode(), seqinfo.sequenceNames());
        List<Span> each = new ArrayList<>();
        BooleanList circular = united.seqinfo().circular();
        Factor names = united.sequences().decode();
        for (int row = 0; row < united.length(); row++) {
            GRange range = united.get(row);
            if (inFile.get(row) != Positions.MISSING) {
                // A region on a circle may wrap around to any part of it.
                each.add(
                        circular.getOrElse(names.code(row), false)
                                ? new Span(inFile.get(row), 1, Integer.MAX_VALUE)
                                : new Span(inFile.get(row), range.start(), Math.max(range.start(), range.end())));
            }
        }
        each.forEach(this::add);
        if (each.size() < united.length()) {
            options.note("the file lacks the sequence of " + Text.count(united.length() - each.size(), "region"));
        }
    }

    /**
     * The name of each sequence of a file, or null where the ranges do not list it.
     *
     * @throws IllegalArgumentException if the two name a sequence in different styles, or disagree on its length
     */
    static @Nullable String[] sharedNames(Seqinfo seqinfo, GRanges ranges) {
        IntegerList ones = IntegerList.range(0, seqinfo.length()).map(row -> 1);
        StringList names = seqinfo.sequenceNames();
        GRanges.of(names, IRanges.fromWidths(ones, ones)).withSeqinfo(seqinfo).overlapsAny(ranges);
        Positions listed = Bioc.match(names, ranges.seqinfo().sequenceNames());
        @Nullable String[] shared = new String[names.length()];
        Arrays.setAll(shared, row -> listed.get(row) == Positions.MISSING ? null : names.get(row));
        return shared;
    }

    private void add(Span span) {
        Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
        if (last != null && last.sequence == span.sequence && span.start <= (long) last.end + NEAR) {
            spans.set(spans.size() - 1, new Span(span.sequence, last.start, Math.max(last.end, span.end)));
        } else {
            spans.add(span);
        }
    }

    /** Stretches that cover all regions. */
    List<Span> spans() {
        return spans;
    }

    /** As in samtools, what spans no position counts as lying on its start. */
    boolean overlap(int sequence, int start, int width) {
        String name = sequence < 0 ? null : shared[sequence];
        int end = (int) Math.min(Integer.MAX_VALUE - 1, start + Math.max(width, 1) - 1L);
        return name != null && index.overlapsAny(name, Math.min(start, end), end);
    }
}
