package org.biocj.ranges;

import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Extensible;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/** What can place the rows of an experiment on a genome: one range for each, or a list of ranges for each. */
public sealed interface GenomicRanges extends Named, Extensible, Subject permits GRanges, GRangesList {
    /** The sequences that the ranges lie on. */
    Seqinfo seqinfo();

    /** The metadata columns, one row for each element: Bioconductor's {@code mcols}. */
    BiocFrame elementMetadata();

    /** These ranges with other metadata columns. */
    GenomicRanges withElementMetadata(BiocFrame data);

    /** These ranges arranged for many searches, in n log n time. Keep it, and give it to each search as the subject. */
    default OverlapIndex index() {
        return new OverlapIndex(this);
    }

    /** The pairs of elements that overlap, by {@link Overlap#any}. */
    default Hits findOverlaps(Subject subject) {
        return findOverlaps(subject, Overlap.any());
    }

    /**
     * The pairs of elements that overlap, sorted by this side and then by the subject, in n log n time plus that for the hits. An element of a list
     * overlaps if any of its ranges does; for {@link Overlap#within}, all must, and for {@link Overlap#equal}, all of
     * both sides. Only the first range of a subject element counts for {@link Overlap#start}, and only the last for
     * {@link Overlap#end}. Circular sequences wrap around.
     *
     * @throws IllegalArgumentException if the two sides contradict each other about a sequence, or name it in two ways,
     *     such as "chr1" and "1"
     */
    default Hits findOverlaps(Subject subject, Overlap rule) {
        return OverlapSearch.of("findOverlaps", this, subject, rule).hits();
    }

    /** How many of the subject's elements each element overlaps, by {@link Overlap#any}. */
    default IntegerList countOverlaps(Subject subject) {
        return countOverlaps(subject, Overlap.any());
    }

    /** How many hits each element has, with its name. The hits are not stored. */
    default IntegerList countOverlaps(Subject subject, Overlap rule) {
        return OverlapSearch.of("countOverlaps", this, subject, rule).counts().withNames(names());
    }

    /** Whether each element overlaps the subject, by {@link Overlap#any}. */
    default BooleanList overlapsAny(Subject subject) {
        return overlapsAny(subject, Overlap.any());
    }

    /** Whether each element has a hit. The search stops at the first, where that settles it. */
    default BooleanList overlapsAny(Subject subject, Overlap rule) {
        return OverlapSearch.of("overlapsAny", this, subject, rule).overlapping();
    }

    /** The elements that overlap the subject, by {@link Overlap#any}. */
    GenomicRanges subsetByOverlaps(Subject subject);

    /** The elements that have a hit. */
    GenomicRanges subsetByOverlaps(Subject subject, Overlap rule);

    /** How many ranges cover each position of each sequence, from 1 to its length or, if that is unknown, its last range. */
    Coverage<IntegerList> coverage();

    /**
     * These ranges on another set of sequences, matched by name.
     *
     * @throws IllegalArgumentException if it lacks a sequence that a range lies on
     */
    GenomicRanges withSeqinfo(Seqinfo seqinfo);

    /** The same ranges with sequences renamed, as by {@link Seqinfo#renameSequences}. */
    default GenomicRanges renameSequences(Map<String, String> newNames) {
        return SequenceEdits.renamed(this, seqinfo().renameSequences(newNames));
    }

    /** The same ranges with chromosomes named in one style, as by {@link Seqinfo#withSequenceStyle}. */
    default GenomicRanges withSequenceStyle(SequenceStyle style) {
        return SequenceEdits.renamed(this, seqinfo().withSequenceStyle(style));
    }

    /**
     * The elements that {@linkplain #isOnSequences lie on} these sequences, which in this order become the only ones of
     * {@link #seqinfo}. An element of a list goes whole if any of its ranges lies elsewhere.
     *
     * @throws IllegalArgumentException if a name is unknown or repeated
     */
    default GenomicRanges keepSequences(StringList sequences) {
        return SequenceEdits.pruned(this, seqinfo().keepSequences(sequences));
    }

    /** As {@link #keepSequences}, for all sequences but these, as by {@link Seqinfo#dropSequences}. */
    default GenomicRanges dropSequences(StringList sequences) {
        return SequenceEdits.pruned(this, seqinfo().dropSequences(sequences));
    }

    /** Whether each element has no range outside these sequences. That is true of an empty or missing element too. */
    default BooleanList isOnSequences(StringList sequences) {
        return SequenceEdits.liesOn(FlatRanges.of(this), Bioc.match(seqinfo().sequenceNames(), sequences));
    }

    /** These ranges with the strand "*", so that what follows ignores strand. */
    GenomicRanges unstranded();

    @Override
    GenomicRanges withNames(Names names);

    @Override
    GenomicRanges take(Positions rows);
}
