package org.biocj.ranges;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Factor;
import org.biocj.utils.Groups;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.print.Table;
import org.biocj.utils.spi.Derived;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** The sequences of a genome: their distinct names and, where known, their lengths, circularity and genome. */
public final class Seqinfo implements Column, Extensible {
    private final StringList sequenceNames;
    private final IntegerList lengths;
    private final BooleanList circular;
    private final StringList genomes;
    private final Extras extras;
    private final Derived<Factor> asFactor = new Derived<>();
    private final Derived<Boolean> hasCircle = new Derived<>();

    private Seqinfo(
            StringList sequenceNames, IntegerList lengths, BooleanList circular, StringList genomes, Extras extras) {
        this.sequenceNames = sequenceNames;
        this.lengths = lengths;
        this.circular = circular;
        this.genomes = genomes;
        this.extras = extras;
    }

    /** Sequences of which only the names are known. */
    public static Seqinfo of(StringList sequenceNames) {
        BooleanList unknown = BooleanList.missing(sequenceNames.length());
        return of(
                sequenceNames,
                Bioc.cast(unknown, IntegerList.class),
                unknown,
                StringList.adopt(new String[unknown.length()]));
    }

    /** Sequences of which the names and lengths are known. */
    public static Seqinfo of(StringList sequenceNames, IntegerList lengths) {
        Seqinfo named = of(sequenceNames);
        return of(sequenceNames, lengths, named.circular, named.genomes);
    }

    /** Sequences with their lengths, circularity and genome, each of which may be missing. */
    public static Seqinfo of(StringList sequenceNames, IntegerList lengths, BooleanList circular, StringList genomes) {
        Sizes.require("Seqinfo", "the list of lengths", lengths.length(), "value", sequenceNames.length());
        Sizes.require("Seqinfo", "the list of circularities", circular.length(), "value", sequenceNames.length());
        Sizes.require("Seqinfo", "the list of genomes", genomes.length(), "value", sequenceNames.length());
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < sequenceNames.length(); row++) {
            String name = sequenceNames.getOrNull(row);
            if (name == null || name.isEmpty() || !seen.add(name)) {
                throw new IllegalArgumentException("Seqinfo: sequence " + row + " is named " + Text.quote(name)
                        + ", but distinct names that are not empty or missing are expected");
            }
            if (lengths.getOrElse(row, 0) < 0) {
                throw new IllegalArgumentException("Seqinfo: sequence " + Text.quote(name) + " has length "
                        + lengths.get(row) + ", but zero or more is expected");
            }
        }
        return new Seqinfo(sequenceNames, lengths, circular, genomes, Extras.NONE);
    }

    /** The name of each sequence. */
    public StringList sequenceNames() {
        return sequenceNames;
    }

    /** The length of each sequence. */
    public IntegerList lengths() {
        return lengths;
    }

    /** Whether each sequence is circular. */
    public BooleanList circular() {
        return circular;
    }

    /** The genome of each sequence. */
    public StringList genomes() {
        return genomes;
    }

    @Override
    public int length() {
        return sequenceNames.length();
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public Seqinfo withExtras(Extras newExtras) {
        return new Seqinfo(sequenceNames, lengths, circular, genomes, newExtras);
    }

    @Override
    public Seqinfo take(Positions rows) {
        return new Seqinfo(
                sequenceNames.take(rows),
                lengths.take(rows),
                circular.take(rows),
                genomes.take(rows),
                rows.isAllOf(length()) ? extras : extras.afterTaking(Along.ROWS, rows));
    }

    @Override
    public Seqinfo concatenate(Inputs<?> inputs) {
        Inputs<Seqinfo> all = inputs.as(Seqinfo.class);
        return new Seqinfo(
                all.map(Seqinfo::sequenceNames).combineRows(),
                all.map(Seqinfo::lengths).combineRows(),
                all.map(Seqinfo::circular).combineRows(),
                all.map(Seqinfo::genomes).combineRows(),
                Extras.combine(Along.ROWS, all));
    }

    /**
     * These sequences with new names for some: the map leads from old names to new ones. As in R, an old name that no
     * sequence has is ignored, so one map serves many sets of ranges.
     *
     * @throws IllegalArgumentException if a new name is empty, two sequences would get the same, or an old name is unknown
     *     but differs only in style from that of a sequence which would keep its name
     */
    public Seqinfo renameSequences(Map<String, String> newNames) {
        StringList oldNames = StringList.copyOf(newNames.keySet());
        // A sequence that has one of the new names already needs no renaming.
        StringList onlyNew = Bioc.setDiff(StringList.copyOf(newNames.values()), oldNames);
        SequenceTwins.requireNoneMissed("renameSequences", Bioc.setDiff(sequenceNames, onlyNew), oldNames);
        return renamed("renameSequences", name -> newNames.getOrDefault(name, name));
    }

    /**
     * These sequences with the chromosomes named in one style, such as {@code chr1} or {@code 1}. Only names change:
     * lengths and the genome's name stay.
     *
     * @throws IllegalArgumentException if a chromosome is there in both styles
     */
    public Seqinfo withSequenceStyle(SequenceStyle style) {
        return renamed("withSequenceStyle", style::spell);
    }

    private Seqinfo renamed(String operation, UnaryOperator<String> newName) {
        StringList names = sequenceNames.map(newName);
        Names index = Names.from(names);
        for (int row = 0; row < length(); row++) {
            int first = index.indexOf(names.getOrNull(row));
            if (first != row) {
                throw new IllegalArgumentException(operation + ": sequence " + Text.quote(sequenceNames.getOrNull(row))
                        + " would be named " + Text.quote(names.getOrNull(row))
                        + (first < 0
                                ? ", but a name is expected"
                                : ", and so would " + Text.quote(sequenceNames.get(first))));
            }
        }
        return names.equals(sequenceNames)
                ? this
                : new Seqinfo(
                        names,
                        lengths,
                        circular,
                        genomes,
                        extras.afterTaking(Along.ROWS, Positions.range(length(), 0, length())));
    }

    /**
     * Only these sequences, in this order.
     *
     * @throws IllegalArgumentException if a name is unknown or repeated
     */
    public Seqinfo keepSequences(StringList sequences) {
        Names own = Names.from(sequenceNames);
        Names asked = Names.from(sequences);
        int[] rows = new int[sequences.length()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = own.positionOf("keepSequences", sequences.getOrNull(i));
            if (asked.indexOf(sequences.get(i)) != i) {
                throw new IllegalArgumentException("keepSequences: " + Text.quote(sequences.get(i))
                        + " is given twice, but distinct names are expected");
            }
        }
        return take(Positions.adopt(length(), rows));
    }

    /** All sequences but these. An unknown name is ignored, unless it differs only in style from one that would stay. */
    public Seqinfo dropSequences(StringList sequences) {
        SequenceTwins.requireNoneMissed("dropSequences", sequenceNames, sequences);
        return take(Bioc.which(Bioc.isIn(sequenceNames, sequences).not()));
    }

    /**
     * Ranges of one width that cover each sequence from 1 to its length: R's {@code tileGenome} with
     * {@code cut.last.tile.in.chrom = TRUE}. For a sequence of length 250, {@code tiles(100)} is 1-100, 101-200 and 201-250.
     *
     * @throws IllegalArgumentException if the width is not positive, or a sequence's length is unknown
     */
    public GRanges tiles(int width) {
        return Tiles.ofGenome(this, width);
    }

    /** The sequences at these positions, with all as levels. */
    Factor sequencesAt(IntegerList positions) {
        Factor all = asFactor.get(() -> Factor.fromCodes(IntegerList.range(0, length()), sequenceNames));
        return Bioc.subset(all, Subscript.positions(positions));
    }

    boolean hasCircle() {
        return hasCircle.get(circular::anyTrue);
    }

    /** These sequences, as if none were circular. */
    Seqinfo linear() {
        return hasCircle() ? of(sequenceNames, lengths) : this;
    }

    /** The length of a circular sequence; 0 if it is linear or its length unknown. */
    int circleLength(int sequence) {
        return circular.getOrElse(sequence, false) ? lengths.getOrElse(sequence, 0) : 0;
    }

    /**
     * These sequences, then the other's new ones, with all that either side knows of each.
     *
     * @throws IllegalArgumentException if they differ about a sequence's length, circularity or genome
     */
    public Seqinfo union(Seqinfo other) {
        return union(List.of(this, other), problem -> new IllegalArgumentException("union: seqinfo " + problem));
    }

    static Seqinfo union(List<Seqinfo> inputs, Function<String, IllegalArgumentException> error) {
        if (inputs.stream().allMatch(inputs.get(0)::equals)) {
            return inputs.get(0);
        }
        Seqinfo all = Bioc.combine(inputs);
        Groups groups = Groups.of(all.sequenceNames);
        return new Seqinfo(
                all.sequenceNames.take(groups.firstRows()),
                all.lengths.take(all.known(error, groups, all.lengths, "length")),
                all.circular.take(all.known(error, groups, all.circular, "circularity")),
                all.genomes.take(all.known(error, groups, all.genomes, "genome")),
                all.extras);
    }

    private Positions known(
            Function<String, IllegalArgumentException> error, Groups groups, AtomicList<?, ?> facts, String what) {
        int[] rows = groups.firstRows().stream().toArray();
        for (int row = 0; row < facts.length(); row++) {
            int chosen = rows[groups.groupOf(row)];
            if (facts.isMissing(chosen)) {
                rows[groups.groupOf(row)] = row;
            } else if (!facts.isMissing(row) && !Objects.equals(facts.getOrNull(row), facts.getOrNull(chosen))) {
                throw error.apply("gives sequence " + Text.quote(sequenceNames.getOrNull(row)) + " the " + what + " "
                        + facts.cell(chosen) + " in one input but " + facts.cell(row) + " in another");
            }
        }
        return Positions.adopt(facts.length(), rows);
    }

    /** {@code seqnames}, {@code seqlengths}, {@code isCircular} and {@code genome}. */
    @Override
    public List<ColumnPart> parts() {
        return List.of(
                new ColumnPart("seqnames", sequenceNames),
                new ColumnPart("seqlengths", lengths),
                new ColumnPart("isCircular", circular),
                new ColumnPart("genome", genomes));
    }

    @Override
    public List<Column> keys() {
        return List.of(sequenceNames, lengths, circular, genomes);
    }

    @Override
    public boolean isMissing(int row) {
        return sequenceNames.isMissing(row);
    }

    @Override
    public String cell(int row) {
        return sequenceNames.cell(row);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Seqinfo other && keys().equals(other.keys());
    }

    @Override
    public int hashCode() {
        return keys().hashCode();
    }

    /** One line about these sequences, as printed below ranges: "2 sequences from hg38 genome". */
    public String summary() {
        StringList known = Bioc.unique(genomes);
        String origin = known.length() > 1
                ? known.length() + " genomes (" + Text.abridge(known.length(), known::cell, ", ") + ")"
                : known.length() == 0 || known.isMissing(0) ? "an unspecified genome" : known.get(0) + " genome";
        return Text.count(length(), "sequence") + (circular.anyTrue() ? " (" + circular.countTrue() + " circular)" : "")
                + " from " + origin + (length() > 0 && Bioc.isMissing(lengths).allTrue() ? "; no seqlengths" : "");
    }

    @Override
    public String toString() {
        Table table = new Table(length(), Table.EDGE_ROWS, false)
                .column("seqlengths", lengths)
                .column("isCircular", circular)
                .column("genome", genomes);
        return "Seqinfo object with " + summary() + ":" + table.render(Names.from(sequenceNames), Text.LINE_WIDTH);
    }
}
