package org.biocj.ranges;

import static org.biocj.ranges.FeatureLines.NONE;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biocj.utils.StringList;
import org.biocj.utils.parallel.Parallel;
import org.biocj.utils.sort.CountingSort;
import org.biocj.utils.text.Utf8Strings;

/** Works out the exons and the CDS of a stretch of transcripts from their lines, on one thread. */
final class Splicer {
    /** A ribosome that slips skips, or reads again, at most so many bases. */
    private static final int SLIP = 2;

    /** Why something of a transcript is left out. */
    enum Fault {
        TRANS_SPLICED("%s left out, being trans-spliced or on both strands"),
        OVERLAPPING_EXONS("%s left out for exons that overlap"),
        MISFIT("the CDS of %s left out, as it does not fit the exons or the stop codon, or overlaps itself"),
        SEVERAL_CDS("all but the first CDS of %s left out");

        final String loss;

        Fault(String loss) {
            this.loss = loss;
        }
    }

    /** Ranges of transcript after transcript, each by position, with their lines and the exons that they lie in. */
    static final class Pieces {
        final GrowingInts starts = new GrowingInts(Lineage.OPERATION);
        final GrowingInts ends = new GrowingInts(Lineage.OPERATION);
        final GrowingInts rows = new GrowingInts(Lineage.OPERATION);
        final GrowingInts exons = new GrowingInts(Lineage.OPERATION);
        final GrowingInts counts = new GrowingInts(Lineage.OPERATION);

        /** Where the current transcript's pieces start. */
        private int first;

        private void add(int start, int end, int row, int exon) {
            starts.add(start);
            ends.add(end);
            rows.add(row);
            exons.add(exon);
        }

        private int count() {
            return starts.size - first;
        }

        private int last() {
            return starts.size - 1;
        }

        private void extendLast(int end) {
            ends.values[last()] = Math.max(ends.values[last()], end);
        }

        private void clear() {
            starts.size = first;
            ends.size = first;
            rows.size = first;
            exons.size = first;
        }

        private void endTranscript() {
            counts.add(count());
            first = starts.size;
        }
    }

    final Pieces exons = new Pieces();
    final Pieces cds = new Pieces();

    /** Of each transcript. One that is left out has no lane. */
    final GrowingInts lanes = new GrowingInts(Lineage.OPERATION);

    final GrowingInts spanStarts = new GrowingInts(Lineage.OPERATION);
    final GrowingInts spanEnds = new GrowingInts(Lineage.OPERATION);

    private final Map<Fault, GrowingInts> faults = new EnumMap<>(Fault.class);

    private final Lineage lineage;
    private final FeatureLines lines;
    private final int[] starts;
    private final int[] ends;
    private final Utf8Strings ids;
    private final StringList exceptions;

    /** The start and the row of each line. Those of the current transcript lie from {@link #from} to {@link #to}. */
    private final long[] members;

    private int from;
    private int to;

    private Splicer(Lineage lineage, long[] members, Utf8Strings ids, StringList exceptions) {
        this.lineage = lineage;
        this.members = members;
        this.ids = ids;
        this.exceptions = exceptions;
        lines = lineage.lines;
        starts = lines.places.starts;
        ends = lines.places.ends;
    }

    /** Splices all transcripts, on all threads. */
    static List<Splicer> run(Lineage lineage) {
        FeatureLines lines = lineage.lines;
        long[] members = new long[lineage.members.size];
        int[] memberEnds = CountingSort.sort(
                members.length, i -> lineage.owners.values[i], Math.max(1, lineage.transcriptCount()), (i, place) -> {
                    int row = lineage.members.values[i];
                    members[place] = ((long) lines.places.starts[row] << Integer.SIZE) + row;
                });
        Utf8Strings ids = lines.text("ID").utf8();
        StringList exceptions = lines.text("exception");
        return Parallel.stripes(0, lineage.transcriptCount(), (first, end) -> {
            Splicer splicer = new Splicer(lineage, members, ids, exceptions);
            for (int transcript = first; transcript < end; transcript++) {
                splicer.splice(transcript, transcript == 0 ? 0 : memberEnds[transcript - 1], memberEnds[transcript]);
            }
            return splicer;
        });
    }

    private int row(int member) {
        return (int) members[member];
    }

    private void splice(int transcript, int firstMember, int endMember) {
        from = firstMember;
        to = endMember;
        Arrays.sort(members, from, to);
        int lane = lineage.scattered.get(transcript) ? FlatRanges.NO_LANE : commonLane();
        if (lane == FlatRanges.NO_LANE) {
            report(Fault.TRANS_SPLICED, transcript);
        } else if (!addStatedExons()) {
            report(Fault.OVERLAPPING_EXONS, transcript);
            exons.clear();
            lane = FlatRanges.NO_LANE;
        } else {
            if (exons.count() == 0) {
                inferExons();
            }
            addCds(transcript);
        }
        addSpan(lane);
        exons.endTranscript();
        cds.endTranscript();
    }

    private void report(Fault fault, int transcript) {
        having(fault).add(transcript);
    }

    /** The transcripts with this fault. */
    GrowingInts having(Fault fault) {
        return faults.computeIfAbsent(fault, first -> new GrowingInts(Lineage.OPERATION));
    }

    /** None if the lines are on both strands, or say that their positions are not their order. */
    private int commonLane() {
        int lane = lines.places.lanes[row(from)];
        for (int member = from; member < to; member++) {
            int row = row(member);
            int other = lines.places.lanes[row];
            if (!FlatRanges.lanesAgree(lane, other)
                    || (!exceptions.isMissing(row) && exceptions.get(row).contains("trans-splicing"))) {
                return FlatRanges.NO_LANE;
            }
            lane = Math.min(lane, other);
        }
        return lane;
    }

    /** False if two overlap. A line that is repeated counts once. */
    private boolean addStatedExons() {
        for (int member = from; member < to; member++) {
            int row = row(member);
            if (lines.role(row) != FeatureRole.EXON) {
                continue;
            }
            if (exons.count() == 0 || starts[row] > exons.ends.values[exons.last()]) {
                exons.add(starts[row], ends[row], row, exons.count());
            } else if (!repeatsLast(exons, row)) {
                return false;
            }
        }
        return true;
    }

    private boolean repeatsLast(Pieces pieces, int row) {
        int last = pieces.rows.values[pieces.last()];
        return starts[row] == starts[last] && ends[row] == ends[last];
    }

    /** From the CDS, stop codons and UTRs. A transcript without any is one exon. */
    private void inferExons() {
        boolean afterCds = false;
        for (int member = from; member < to; member++) {
            int row = row(member);
            if (lines.role(row).isPart()) {
                boolean isCds = lines.role(row) == FeatureRole.CDS;
                long reach = isCds && afterCds ? starts[row] : starts[row] - 1L;
                if (exons.count() > 0 && reach <= exons.ends.values[exons.last()]) {
                    exons.extendLast(ends[row]);
                } else {
                    exons.add(starts[row], ends[row], row, exons.count());
                }
                afterCds = isCds;
            }
        }
        if (exons.count() == 0) {
            exons.add(starts[row(from)], ends[row(from)], row(from), 0);
            IntStream.range(from, to).forEach(member -> exons.extendLast(ends[row(member)]));
        }
    }

    private void addSpan(int lane) {
        int start = exons.count() == 0 ? starts[row(from)] : exons.starts.values[exons.first];
        int end = exons.count() == 0 ? ends[row(from)] : exons.ends.values[exons.last()];
        for (int member = from; member < to; member++) {
            if (!lines.role(row(member)).isPart()) {
                start = Math.min(start, starts[row(member)]);
                end = Math.max(end, ends[row(member)]);
            }
        }
        lanes.add(lane);
        spanStarts.add(start);
        spanEnds.add(end);
    }

    private void addCds(int transcript) {
        if (fitCds(NONE)) {
            return;
        }
        cds.clear();
        int first = firstOfSeveralCds();
        if (first != NONE && fitCds(first)) {
            report(Fault.SEVERAL_CDS, transcript);
        } else {
            cds.clear();
            report(Fault.MISFIT, transcript);
        }
    }

    /** The first line of CDS, if IDs tell several whole CDS apart. Some files give each piece of one CDS its own ID. */
    private int firstOfSeveralCds() {
        int[] rows = IntStream.range(from, to)
                .map(this::row)
                .filter(row -> lines.role(row) == FeatureRole.CDS)
                .sorted()
                .toArray();
        if (rows.length == 0 || Arrays.stream(rows).anyMatch(row -> ids.entry(row) == Utf8Strings.MISSING)) {
            return NONE;
        }
        long distinct = Arrays.stream(rows).mapToObj(ids::getOrNull).distinct().count();
        return distinct > 1 && (distinct < rows.length || exons.count() == 1) ? rows[0] : NONE;
    }

    /** Adds the CDS that has this line's ID, or all, with the stop codon. False if they make no one reading frame. */
    private boolean fitCds(int chosen) {
        int exon = exons.first;
        for (int member = from; member < to; member++) {
            int row = row(member);
            FeatureRole role = lines.role(row);
            if (role != FeatureRole.STOP_CODON
                    && (role != FeatureRole.CDS || (chosen != NONE && !sameId(row, chosen)))) {
                continue;
            }
            while (exon < exons.last() && exons.ends.values[exon] < starts[row]) {
                exon++;
            }
            if (starts[row] < exons.starts.values[exon] || ends[row] > exons.ends.values[exon]) {
                return false;
            }
            if (cds.count() == 0 || cds.exons.values[cds.last()] != exon - exons.first) {
                cds.add(starts[row], ends[row], row, exon - exons.first);
            } else if (!fitBesideLast(row)) {
                return false;
            }
        }
        return true;
    }

    /** For a line in the same exon as the piece before. */
    private boolean fitBesideLast(int row) {
        int last = cds.rows.values[cds.last()];
        long gap = starts[row] - 1L - cds.ends.values[cds.last()];
        if (lines.role(row) == FeatureRole.STOP_CODON || lines.role(last) == FeatureRole.STOP_CODON) {
            cds.extendLast(ends[row]);
            cds.rows.values[cds.last()] = lines.role(row) == FeatureRole.CDS ? row : last;
            return gap <= 0;
        }
        if (repeatsLast(cds, row)) {
            return true;
        }
        cds.add(starts[row], ends[row], row, cds.exons.values[cds.last()]);
        return Math.abs(gap) <= SLIP || (gap > 0 && sameId(row, last));
    }

    /** Also if neither has one. */
    private boolean sameId(int row, int other) {
        return Objects.equals(ids.getOrNull(row), ids.getOrNull(other));
    }
}
