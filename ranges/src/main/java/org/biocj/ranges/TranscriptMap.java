package org.biocj.ranges;

import java.util.Arrays;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;

/** Turns coordinates of the genome into those of spliced transcripts, and back. */
final class TranscriptMap {
    /** Each transcript's exons by position, and how many of its bases lie in those before each. */
    private final FlatRanges exons;

    private final int[] offsets;
    private final int[] lengths;
    private final OverlapIndex index;

    /** The names as sequences. Transcripts that share one are chained from the first by {@link #namesakes}. */
    private final Seqinfo sequences;

    private final Positions sequenceOf;
    private final int[] firstOfSequence;
    private final int[] namesakes;

    TranscriptMap(String operation, GRangesList transcripts) {
        if (transcripts.length() > 0
                && (!transcripts.names().isPresent()
                        || transcripts.names().values().hasMissing())) {
            throw invalid(operation + ": each transcript needs a name, which becomes that of a sequence");
        }
        StringList names = transcripts.length() == 0
                ? StringList.of()
                : transcripts.names().values();
        FlatRanges given = transcripts.flatRanges();
        for (int row = 0; row < given.size(); row++) {
            if (given.lanes[row] == FlatRanges.NO_LANE
                    || given.lanes[row] != given.lanes[given.firstRow(given.elementOf(row))]) {
                throw invalid(operation + ": the ranges of transcript " + Text.quote(names.get(given.elementOf(row)))
                        + " are not all on one strand of one sequence");
            }
        }
        int[] order = new SortedRanges(given).rows;
        exons = new FlatRanges(
                given.seqinfo,
                given.lanes,
                TranscriptParts.pick(given.starts, order),
                TranscriptParts.pick(given.ends, order),
                transcripts.asCompressedList().partitioning());
        index = exons.toGRanges().index();
        offsets = new int[exons.size()];
        lengths = new int[names.length()];
        for (int row = 0; row < offsets.length; row++) {
            offsets[row] = lengths[exons.elementOf(row)];
            lengths[exons.elementOf(row)] = Math.addExact(offsets[row], exons.width(row));
        }
        StringList distinct = Bioc.unique(names);
        sequenceOf = Bioc.match(names, distinct);
        firstOfSequence = new int[distinct.length()];
        Arrays.fill(firstOfSequence, Positions.MISSING);
        namesakes = new int[lengths.length];
        int[] longest = new int[distinct.length()];
        for (int transcript = lengths.length - 1; transcript >= 0; transcript--) {
            int sequence = sequenceOf.get(transcript);
            namesakes[transcript] = firstOfSequence[sequence];
            firstOfSequence[sequence] = transcript;
            longest[sequence] = Math.max(longest[sequence], lengths[transcript]);
        }
        sequences = Seqinfo.of(distinct, IntegerList.adopt(longest));
    }

    private static RuntimeException invalid(String cause) {
        return Problem.of(Problem.Kind.INVALID, cause).exception();
    }

    GRanges toTranscripts(GRanges ranges) {
        FlatRanges query = ranges.flatRanges();
        Hits hits = OverlapSearch.of(
                        "mapToTranscripts", ranges.withRanges(ranges.ranges().resize(1)), index, Overlap.any())
                .hits();
        Mapped mapped = new Mapped("mapToTranscripts");
        for (int hit = 0; hit < hits.length(); hit++) {
            int row = hits.from().get(hit);
            int first = hits.to().get(hit);
            int transcript = exons.elementOf(first);
            int last = first;
            while (last + 1 < exons.endRow(transcript) && exons.ends[last] < query.ends[row]) {
                last++;
            }
            if (query.width(row) > 0 && holds(first, query.starts[row]) && holds(last, query.ends[row])) {
                int low = offsets[first] + (query.starts[row] - exons.starts[first]) + 1;
                int high = offsets[last] + (query.ends[row] - exons.starts[last]) + 1;
                int lane = sequenceOf.get(transcript) * FlatRanges.STRANDS + exons.lanes[first] % FlatRanges.STRANDS;
                mapped.add(row, transcript, lane, directed(transcript, low), directed(transcript, high));
            }
        }
        return mapped.toRanges(sequences, ranges.names());
    }

    GRanges fromTranscripts(GRanges ranges) {
        FlatRanges query = ranges.flatRanges().on(sequences);
        Mapped mapped = new Mapped("mapFromTranscripts");
        for (int row = 0; row < query.size(); row++) {
            if (query.lanes[row] == FlatRanges.NO_LANE) {
                if (ranges.isMissing(row)) {
                    continue;
                }
                throw invalid("mapFromTranscripts: range " + row + " is on "
                        + Text.quote(ranges.sequences().cell(row)) + ", but the name of a transcript is expected");
            }
            for (int transcript = firstOfSequence[query.lanes[row] / FlatRanges.STRANDS];
                    transcript != Positions.MISSING;
                    transcript = namesakes[transcript]) {
                if (query.width(row) == 0 || query.starts[row] < 1 || query.ends[row] > lengths[transcript]) {
                    continue;
                }
                int lane = exons.lanes[exons.firstRow(transcript)];
                if (FlatRanges.strandsAgree(lane % FlatRanges.STRANDS, query.lanes[row] % FlatRanges.STRANDS)) {
                    mapped.add(
                            row,
                            transcript,
                            lane,
                            inGenome(transcript, query.starts[row]),
                            inGenome(transcript, query.ends[row]));
                }
            }
        }
        return mapped.toRanges(exons.seqinfo, ranges.names());
    }

    private boolean holds(int exon, int position) {
        return exons.starts[exon] <= position && position <= exons.ends[exon];
    }

    /** Turns a count from the transcript's lowest base into one from its 5' end, or back. */
    private int directed(int transcript, int position) {
        return TranscriptParts.isMinus(exons.lanes[exons.firstRow(transcript)])
                ? lengths[transcript] - position + 1
                : position;
    }

    private int inGenome(int transcript, int position) {
        int before = directed(transcript, position) - 1;
        int found = Arrays.binarySearch(offsets, exons.firstRow(transcript), exons.endRow(transcript), before);
        int exon = found >= 0 ? found : -found - 2;
        while (exons.width(exon) == 0) {
            exon++;
        }
        return exons.starts[exon] + (before - offsets[exon]);
    }

    /** The ranges that were mapped so far. */
    private static final class Mapped {
        private final GrowingInts rows;
        private final GrowingInts transcripts;
        private final GrowingInts lanes;
        private final GrowingInts starts;
        private final GrowingInts ends;

        Mapped(String operation) {
            rows = new GrowingInts(operation);
            transcripts = new GrowingInts(operation);
            lanes = new GrowingInts(operation);
            starts = new GrowingInts(operation);
            ends = new GrowingInts(operation);
        }

        void add(int row, int transcript, int lane, int oneEnd, int otherEnd) {
            rows.add(row);
            transcripts.add(transcript);
            lanes.add(lane);
            starts.add(Math.min(oneEnd, otherEnd));
            ends.add(Math.max(oneEnd, otherEnd));
        }

        GRanges toRanges(Seqinfo seqinfo, Names names) {
            int[] sources = rows.toArray();
            return new FlatRanges(seqinfo, lanes.toArray(), starts.toArray(), ends.toArray(), null)
                    .toGRanges()
                    .withNames(names.isPresent() ? names.take(Positions.adopt(names.length(), sources)) : Names.NONE)
                    .withElementMetadata(BiocFrame.builder()
                            .column("xHits", IntegerList.adopt(sources))
                            .column("transcriptsHits", IntegerList.adopt(transcripts.toArray()))
                            .build());
        }
    }
}
