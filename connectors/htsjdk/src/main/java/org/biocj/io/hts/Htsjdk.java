package org.biocj.io.hts;

import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.util.Interval;
import htsjdk.samtools.util.Locatable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.ranges.GRange;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.ranges.Strand;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/**
 * Converts ranges and {@link Seqinfo} to and from htsjdk's types. Both libraries count from 1, and include the end.
 *
 * <pre>{@code
 * int length = Htsjdk.locatable(GRanges.parse("chr1:100-199").get(0)).getLengthOnReference(); // 100
 * }</pre>
 */
public final class Htsjdk {
    private static final String TOPOLOGY = "TP";

    private Htsjdk() {}

    /** A range as a {@code Locatable}. That has no strand, and neither has the result. */
    public static Locatable locatable(GRange range) {
        return new Interval(range.sequence(), range.start(), range.end());
    }

    /**
     * Each range as a {@link #locatable}.
     *
     * @throws IllegalArgumentException if one is missing
     */
    public static List<Locatable> locatables(GRanges ranges) {
        return IntStream.range(0, ranges.length())
                .mapToObj(i -> locatable(ranges.get(i)))
                .toList();
    }

    /**
     * The place of an interval, a read or a variant, without a strand.
     *
     * @throws IllegalArgumentException if it is on no sequence, as an unmapped read is
     */
    public static GRange range(Locatable place) {
        String sequence = place.getContig();
        if (sequence == null) {
            throw new IllegalArgumentException("range: " + place + " is on no sequence");
        }
        return new GRange(sequence, place.getStart(), place.getEnd(), Strand.EITHER);
    }

    /** The {@link #range} of each. */
    public static GRanges ranges(Iterable<? extends Locatable> places) {
        List<GRange> ranges = new ArrayList<>();
        places.forEach(place -> ranges.add(range(place)));
        return GRanges.copyOf(ranges);
    }

    /** The sequences of a header, with their lengths, topology (TP) and assembly (AS), where it has those. */
    public static Seqinfo seqinfo(SAMSequenceDictionary dictionary) {
        List<@Nullable Integer> lengths = new ArrayList<>();
        List<@Nullable Boolean> circular = new ArrayList<>();
        List<SAMSequenceRecord> sequences = dictionary.getSequences();
        for (SAMSequenceRecord sequence : sequences) {
            int length = sequence.getSequenceLength();
            String topology = sequence.getAttribute(TOPOLOGY);
            lengths.add(length == SAMSequenceRecord.UNKNOWN_SEQUENCE_LENGTH ? null : length);
            circular.add(topology == null ? null : topology.equals("circular"));
        }
        return Seqinfo.of(
                StringList.generate(sequences.size(), i -> sequences.get(i).getSequenceName()),
                IntegerList.copyOf(lengths),
                BooleanList.copyOf(circular),
                StringList.generate(sequences.size(), i -> sequences.get(i).getAssembly()));
    }

    /**
     * The reverse of {@link #seqinfo}. A length that is not known becomes 0, which htsjdk has for that.
     *
     * @throws IllegalArgumentException if SAM does not allow a name, such as one with a space
     */
    public static SAMSequenceDictionary dictionary(Seqinfo seqinfo) {
        List<SAMSequenceRecord> sequences = new ArrayList<>();
        for (int i = 0; i < seqinfo.length(); i++) {
            SAMSequenceRecord sequence;
            try {
                sequence = new SAMSequenceRecord(
                        seqinfo.sequenceNames().get(i),
                        seqinfo.lengths().isMissing(i)
                                ? SAMSequenceRecord.UNKNOWN_SEQUENCE_LENGTH
                                : seqinfo.lengths().get(i));
            } catch (SAMException e) {
                throw new IllegalArgumentException("dictionary: " + e.getMessage(), e);
            }
            if (!seqinfo.circular().isMissing(i)) {
                sequence.setAttribute(TOPOLOGY, seqinfo.circular().get(i) ? "circular" : "linear");
            }
            sequences.add(sequence.setAssembly(seqinfo.genomes().getOrNull(i)));
        }
        return new SAMSequenceDictionary(sequences);
    }
}
