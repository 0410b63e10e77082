package org.biocj.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/**
 * The exons, CDS or UTRs of each transcript, in the order of transcription.
 *
 * @param sources for each range, its line in the annotation or its place among the parts that it was cut from
 * @param ranks the exon that each range lies in, from 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
record TranscriptParts(FlatRanges ranges, int[] sources, int[] ranks) {
    /** What the splicers found for the transcripts in this order, whose places those are. */
    static TranscriptParts of(
            List<Splicer> splicers, Function<Splicer, Splicer.Pieces> kind, int[] order, FlatRanges places) {
        int[] exonCounts = GrowingInts.join(Lineage.OPERATION, splicers, splicer -> splicer.exons.counts);
        List<Splicer.Pieces> all = splicers.stream().map(kind).toList();
        Partitioning found = Partitioning.fromLengths(
                IntegerList.adopt(GrowingInts.join(Lineage.OPERATION, all, pieces -> pieces.counts)));
        Partitioning parts = Partitioning.fromLengths(
                IntegerList.adopt(FlatRanges.generate(order.length, i -> found.end(order[i]) - found.start(order[i]))));
        int[] picked = new int[parts.totalLength()];
        int[] lanes = new int[picked.length];
        int[] ranks = new int[picked.length];
        int[] exons = GrowingInts.join(Lineage.OPERATION, all, pieces -> pieces.exons);
        for (int i = 0; i < order.length; i++) {
            boolean minus = isMinus(places.lanes[i]);
            int piece = minus ? found.end(order[i]) - 1 : found.start(order[i]);
            for (int at = parts.start(i), end = parts.end(i); at < end; at++, piece += minus ? -1 : 1) {
                picked[at] = piece;
                lanes[at] = places.lanes[i];
                ranks[at] = minus ? exonCounts[order[i]] - exons[piece] : exons[piece] + 1;
            }
        }
        Function<Function<Splicer.Pieces, GrowingInts>, int[]> column =
                field -> pick(GrowingInts.join(Lineage.OPERATION, all, field), picked);
        return new TranscriptParts(
                new FlatRanges(
                        places.seqinfo,
                        lanes,
                        column.apply(pieces -> pieces.starts),
                        column.apply(pieces -> pieces.ends),
                        parts),
                column.apply(pieces -> pieces.rows),
                ranks);
    }

    static boolean isMinus(int lane) {
        return lane % FlatRanges.STRANDS == FlatRanges.MINUS;
    }

    static int[] pick(int[] values, int[] rows) {
        return FlatRanges.generate(rows.length, i -> values[rows[i]]);
    }

    /** What these exons have before, or after, each transcript's CDS. */
    TranscriptParts untranslated(TranscriptParts cds, boolean before) {
        FlatRanges coding = cds.ranges;
        int[] starts = ranges.starts.clone();
        int[] ends = ranges.ends.clone();
        int[] counts = new int[ranges.elementCount()];
        GrowingInts kept = new GrowingInts(Lineage.OPERATION);
        for (int transcript = 0; transcript < counts.length; transcript++) {
            int from = coding.firstRow(transcript);
            int to = coding.endRow(transcript);
            if (from == to) {
                continue;
            }
            boolean below = before != isMinus(coding.lanes[from]);
            int edge = below ? extreme(coding.starts, from, to, Math::min) : extreme(coding.ends, from, to, Math::max);
            for (int exon = ranges.firstRow(transcript); exon < ranges.endRow(transcript); exon++) {
                if (below ? starts[exon] < edge : ends[exon] > edge) {
                    starts[exon] = below ? starts[exon] : Math.max(starts[exon], edge + 1);
                    ends[exon] = below ? Math.min(ends[exon], edge - 1) : ends[exon];
                    kept.add(exon);
                    counts[transcript]++;
                }
            }
        }
        int[] rows = kept.toArray();
        return new TranscriptParts(
                ranges.withRanges(pick(ranges.lanes, rows), pick(starts, rows), pick(ends, rows), counts),
                rows,
                pick(ranks, rows));
    }

    private static int extreme(int[] values, int from, int to, IntBinaryOperator choice) {
        return Arrays.stream(values, from, to).reduce(values[from], choice);
    }

    /** Sorts some rows by group, place and name, and leaves out repeats. Gives positions in these arrays. */
    int[] distinct(int[] rows, int[] groups, StringList names) {
        int[] lanes = pick(ranges.lanes, rows);
        int[] starts = pick(ranges.starts, rows);
        int[] ends = pick(ranges.ends, rows);
        StringList labels = names.take(Positions.adopt(names.length(), rows));
        Positions order = Bioc.order(
                IntegerList.adopt(groups),
                IntegerList.adopt(lanes),
                IntegerList.adopt(starts),
                IntegerList.adopt(ends),
                labels);
        IntPredicate repeats = place -> {
            int one = order.get(place - 1);
            int next = order.get(place);
            return starts[one] == starts[next]
                    && ends[one] == ends[next]
                    && lanes[one] == lanes[next]
                    && groups[one] == groups[next]
                    && Objects.equals(labels.getOrNull(one), labels.getOrNull(next));
        };
        return IntStream.range(0, rows.length)
                .filter(place -> place == 0 || !repeats.test(place))
                .map(order::get)
                .toArray();
    }

    /** Some rows, with their names in a column. */
    GRanges toRanges(int[] rows, String column, StringList names) {
        return new FlatRanges(
                        ranges.seqinfo,
                        pick(ranges.lanes, rows),
                        pick(ranges.starts, rows),
                        pick(ranges.ends, rows),
                        null)
                .toGRanges()
                .withElementMetadata(BiocFrame.builder()
                        .column(column, names.take(Positions.adopt(names.length(), rows)))
                        .build());
    }
}
