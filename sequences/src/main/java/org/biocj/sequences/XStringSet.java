package org.biocj.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Spelled;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/**
 * A column of sequences, with optional names, qualities and metadata columns: Bioconductor's DNAStringSet, RNAStringSet,
 * AAStringSet and BStringSet, and their QualityScaled forms.
 *
 * <pre>{@code
 * XStringSet genes = XStringSet.dna("ATGGAATTCTAA", "atgtgg");
 * String protein = genes.translate().get(0); // MEF*
 * String start = genes.subseq(1, 3).reverseComplement().get(1); // CAT
 * IntegerList sites = genes.countPattern(Motif.of("GAATTC").onPlusStrand()); // [1, 0]
 * }</pre>
 *
 * <p>Letters count from 1, and a stretch includes both ends. A letter takes one byte, and a set may hold more than 2 GB. Work on
 * letters uses all threads. A missing sequence, as from a join's miss, gives missing results.
 */
public final class XStringSet implements Named, Extensible, Spelled {
    private static final int CELL_WIDTH = 23;

    private final Alphabet alphabet;
    private final StringList letters;
    private final @Nullable StringList qualities;
    private final BiocFrame elementMetadata;
    private final NamedList metadata;
    private final Extras extras;

    private XStringSet(
            Alphabet alphabet,
            StringList letters,
            @Nullable StringList qualities,
            BiocFrame elementMetadata,
            NamedList metadata,
            Extras extras) {
        this.alphabet = alphabet;
        this.letters = letters;
        this.qualities = qualities;
        this.elementMetadata = elementMetadata;
        this.metadata = metadata;
        this.extras = extras;
    }

    /**
     * The sequences that these texts spell, with their names. DNA, RNA and proteins become upper case.
     *
     * @throws IllegalArgumentException if a letter is not in the alphabet
     */
    public static XStringSet of(Alphabet alphabet, StringList letters) {
        StringList checked =
                StringList.adopt(Letters.checked(alphabet, letters)).withNames(letters.names());
        return new XStringSet(
                alphabet,
                checked,
                null,
                BiocFrame.empty(letters.length()),
                NamedList.EMPTY,
                letters.extras().afterConversion("sequences"));
    }

    /** DNA sequences without names; see {@link #of}. */
    public static XStringSet dna(String... letters) {
        return of(Alphabet.DNA, StringList.of(letters));
    }

    /** Whether these are DNA, RNA, proteins or any text. */
    public Alphabet alphabet() {
        return alphabet;
    }

    /** The sequences as text, with their names, without a copy. */
    public StringList letters() {
        return letters;
    }

    /**
     * The sequence at a position, counted from 0.
     *
     * @throws java.util.NoSuchElementException if it is missing
     */
    public String get(int row) {
        return letters.get(row);
    }

    /**
     * The first sequence that has this name.
     *
     * @throws IllegalArgumentException if none has the name
     */
    public String get(String name) {
        return letters.get(name);
    }

    /**
     * The letters of each range, under the range's name: R's {@code getSeq}. A range on the minus strand gives the reverse
     * complement. Ranges call the sequences as {@link #matchPattern(Motif)} does.
     *
     * @throws IllegalArgumentException if a range is on an unknown sequence, or reaches beyond its own
     */
    public XStringSet get(GRanges ranges) {
        Slices slices = Slices.ofRanges(this, ranges);
        return fresh(alphabet, whole("get", slices.letters()), List.of(this), parts -> slices.qualities(parts.get(0)))
                .withNames(ranges.names());
    }

    /** The number of letters in each sequence; missing where the sequence is. */
    public IntegerList widths() {
        return IntegerList.adopt(Letters.widths(letters.utf8())).map(width -> width < 0 ? IntegerList.MISSING : width);
    }

    /** A character for each letter, whose code is its Phred score plus 33, as in FASTQ. */
    public Optional<StringList> qualities() {
        return Optional.ofNullable(qualities);
    }

    /**
     * These sequences with other {@link #qualities}. A missing text says that a sequence has none.
     *
     * @throws IllegalArgumentException unless there is a character from {@code !} to {@code ~} for each letter
     */
    public XStringSet withQualities(StringList phred33) {
        Sizes.require("withQualities", "the list of qualities", phred33.length(), "value", length());
        Letters.requireQualities(letters, phred33);
        // Qualities on another scale may ride along, and are now replaced.
        Extras kept = qualities == null ? extras.afterRowChange() : extras;
        return new XStringSet(alphabet, letters, StringList.adopt(phred33.utf8()), elementMetadata, metadata, kept);
    }

    /** These sequences without their {@link #qualities}. */
    public XStringSet withoutQualities() {
        return new XStringSet(alphabet, letters, null, elementMetadata, metadata, extras);
    }

    private StringList qualitiesOrMissing() {
        return qualities != null ? qualities : StringList.of().take(Positions.missing(0, length()));
    }

    /**
     * The text that {@link org.biocj.utils.Bioc#cast} gives. It equals {@link #letters}, but if the set came from R, it goes back
     * there as a set, with its qualities and metadata, while its letters fit.
     */
    @Override
    public StringList asText() {
        return letters.withExtras(SpelledFrom.extrasOf(this));
    }

    /** The set that a text from {@link #asText} stands for, after its edits; empty for any other text. It is for writers of files. */
    public static Optional<XStringSet> spelledBy(StringList text) {
        return SpelledFrom.on(text)
                .filter(set -> set.length() == text.length())
                .map(set -> set.withNames(text.names()))
                .filter(set -> set.letters.equals(text));
    }

    /** The metadata columns, one row for each sequence: Bioconductor's {@code mcols}. */
    public BiocFrame elementMetadata() {
        return elementMetadata;
    }

    /** These sequences with other metadata columns. */
    public XStringSet withElementMetadata(BiocFrame data) {
        Sizes.require("withElementMetadata", "the element metadata", data.rowCount(), "row", length());
        return new XStringSet(alphabet, letters, qualities, data, metadata, extras);
    }

    /** Named values that describe the whole set; R's {@code metadata(x)}. */
    public NamedList metadata() {
        return metadata;
    }

    /** These sequences with other metadata. */
    public XStringSet withMetadata(NamedList newMetadata) {
        return new XStringSet(alphabet, letters, qualities, elementMetadata, newMetadata, extras);
    }

    /**
     * The letters from a start to an end of each sequence. A negative place counts from the end, so {@code subseq(2, -2)} of
     * ACGT is CG. Qualities are cut too.
     *
     * @throws IllegalArgumentException if a sequence lacks those letters
     */
    public XStringSet subseq(int start, int end) {
        return subseq(IntegerList.of(start), IntegerList.of(end));
    }

    /**
     * As {@link #subseq(int, int)}, with a start and an end for each row. A list of one value serves all rows, and a missing
     * value gives a missing sequence.
     */
    public XStringSet subseq(IntegerList starts, IntegerList ends) {
        Slices slices = Slices.ofRows(this, starts, ends);
        return edited(whole("subseq", slices.letters()), slices::qualities);
    }

    /** Each sequence backwards, and so its qualities. To reverse the order of the rows, use {@code Bioc.reverse}. */
    public XStringSet reverse() {
        return reversed(Letters.SAME);
    }

    /**
     * Each base replaced by its partner: AAC gives TTG, and R, which is A or G, gives Y.
     *
     * @throws IllegalArgumentException unless these are DNA or RNA
     */
    public XStringSet complement() {
        return edited(Letters.mapped(letters.utf8(), Bases.complements("complement", alphabet)), same -> same);
    }

    /**
     * Each sequence as the other strand reads: AAC gives GTT. Qualities are reversed.
     *
     * @throws IllegalArgumentException unless these are DNA or RNA
     */
    public XStringSet reverseComplement() {
        return reversed(Bases.complements("reverseComplement", alphabet));
    }

    private XStringSet reversed(byte[] table) {
        return edited(
                whole("reverse", Letters.reversed(letters.utf8(), table)),
                scores -> Letters.reversed(scores, Letters.SAME));
    }

    /**
     * DNA as RNA, or RNA as DNA, with U for T or the other way round: R's {@code RNAStringSet(dna)}. Between other alphabets the
     * letters stay, and are checked as by {@link #of}.
     */
    public XStringSet withAlphabet(Alphabet other) {
        if (other == alphabet) {
            return this;
        }
        StringList text = letters;
        if (alphabet.hasBases() && other.hasBases()) {
            byte[] swap = Letters.SAME.clone();
            swap['T'] = 'U';
            swap['U'] = 'T';
            text = StringList.adopt(Letters.mapped(letters.utf8(), swap)).withNames(names());
        }
        return new XStringSet(
                other,
                of(other, text).letters,
                qualities,
                elementMetadata,
                metadata,
                extras.afterConversion("a " + other.setName()));
    }

    /**
     * In each row, the sets' sequences end to end, without names or metadata. A set of one sequence serves all rows, as an
     * adapter would. Qualities are joined if every set has them.
     *
     * @throws IllegalArgumentException if the sets differ in their alphabets or lengths
     */
    public static XStringSet xscat(XStringSet first, XStringSet... others) {
        List<XStringSet> all =
                Stream.concat(Stream.of(first), Stream.of(others)).toList();
        requireOneAlphabet(Inputs.of("xscat", all));
        return fresh(
                first.alphabet,
                Joins.across(all.stream().map(set -> set.letters.utf8()).toList()),
                all,
                Joins::across);
    }

    /** The sequences of each element end to end, such as a transcript's exons, under the element's name: R's {@code unstrsplit}. */
    public static XStringSet join(CompressedList<XStringSet> list) {
        XStringSet all = list.unlist();
        return fresh(
                        all.alphabet,
                        Joins.within(all.letters.utf8(), list.partitioning()),
                        List.of(all),
                        parts -> Joins.within(parts.get(0), list.partitioning()))
                .withNames(list.names())
                .withElementMetadata(list.elementMetadata());
    }

    /** As {@link #translate(GeneticCode)}, by the {@linkplain GeneticCode#STANDARD standard code}. */
    public XStringSet translate() {
        return translate(GeneticCode.STANDARD);
    }

    /**
     * The proteins, with the names and metadata of their sequences: ATGGCCTAA gives MA*. As in R, translation goes on after a
     * stop, passes over the letter {@code +}, and leaves out a last codon that is not whole.
     *
     * @throws IllegalArgumentException unless these are DNA or RNA; for a gap; or for a codon such as GCN, unless the code
     *     {@linkplain GeneticCode#withFuzzyCodons has a rule} for it
     */
    public XStringSet translate(GeneticCode code) {
        Bases.require("translate", alphabet);
        StringList proteins =
                StringList.adopt(Translator.translate(letters, code)).withNames(names());
        return new XStringSet(
                Alphabet.AA, proteins, null, elementMetadata, metadata, extras.afterConversion("proteins"));
    }

    /**
     * How often each sequence has each of its {@linkplain Alphabet#letters alphabet's letters}, as a frame with a column of
     * integers for each letter.
     *
     * @throws IllegalArgumentException for {@link Alphabet#BYTES}
     */
    public BiocFrame alphabetFrequency() {
        return Frequencies.ofAlphabet(this);
    }

    /**
     * As {@link #alphabetFrequency}, with a column for each group of letters: {@code letterFrequency("GC", "N")} has the columns
     * {@code G|C} and {@code N}. An IUPAC code counts only as itself.
     *
     * @throws IllegalArgumentException if a letter is not in the alphabet
     */
    public BiocFrame letterFrequency(String... groups) {
        return Frequencies.ofLetters(this, List.of(groups));
    }

    /**
     * How often each sequence has each word of k bases, as a frame whose columns are AA, AC, AG and so on. Words may overlap. A
     * word with a letter such as N is not counted.
     *
     * @throws IllegalArgumentException unless these are DNA or RNA, and k is from 1 to 8
     */
    public BiocFrame oligonucleotideFrequency(int k) {
        return Frequencies.ofWords(this, k);
    }

    /** As {@link #oligonucleotideFrequency}, summed over all sequences and named by the words. Here k may be up to 12. */
    public LongList oligonucleotideTotals(int k) {
        return Frequencies.totalsOfWords(this, k);
    }

    /** As {@link #matchPattern(Motif)}, for these letters without a mismatch. */
    public GRanges matchPattern(String pattern) {
        return matchPattern(Motif.of(pattern));
    }

    /**
     * Every place where a motif lies wholly within a sequence, in order, with the metadata column {@code mismatches}. Matches may
     * overlap, and a palindrome such as GAATTC is found once on each strand. The ranges are on the sequences' names; if those
     * are absent or repeat, on their positions, "0", "1" and so on.
     *
     * @throws IllegalArgumentException if the motif has a letter that is not in the alphabet
     */
    public GRanges matchPattern(Motif motif) {
        return new PatternSearch("matchPattern", this, motif).ranges();
    }

    /** How many matches {@link #matchPattern(Motif)} finds in each sequence, with its name. */
    public IntegerList countPattern(Motif motif) {
        return new PatternSearch("countPattern", this, motif).counts();
    }

    private Utf8Strings whole(String operation, Utf8Strings pieces) {
        return alphabet == Alphabet.BYTES ? Letters.requireText(operation, pieces) : pieces;
    }

    /** The same rows with other letters. */
    private XStringSet edited(Utf8Strings text, UnaryOperator<Utf8Strings> edit) {
        StringList scores = qualities == null ? null : StringList.adopt(edit.apply(qualities.utf8()));
        return new XStringSet(
                alphabet,
                StringList.adopt(text).withNames(names()),
                scores,
                elementMetadata,
                metadata,
                extras.afterRowChange());
    }

    /** New rows, which have qualities if all their sources do. */
    private static XStringSet fresh(
            Alphabet alphabet,
            Utf8Strings text,
            List<XStringSet> sources,
            Function<List<Utf8Strings>, Utf8Strings> edit) {
        List<Utf8Strings> scores = sources.stream()
                .flatMap(set -> set.qualities().stream())
                .map(StringList::utf8)
                .toList();
        Extras extras = Extras.NONE;
        for (XStringSet source : sources) {
            extras = extras.withLossesOf(source.extras.afterConversion("other sequences"));
        }
        boolean isScored = scores.size() == sources.size();
        return new XStringSet(
                alphabet,
                StringList.adopt(text),
                isScored ? StringList.adopt(edit.apply(scores)) : null,
                BiocFrame.empty(text.length()),
                NamedList.EMPTY,
                isScored || scores.isEmpty()
                        ? extras
                        : extras.withLoss("the qualities", "some of the joined sequences had none"));
    }

    private static void requireOneAlphabet(Inputs<XStringSet> all) {
        for (int i = 1; i < all.list().size(); i++) {
            if (all.list().get(i).alphabet != all.first().alphabet) {
                throw all.error("is " + all.first().typeName() + " in " + all.label(0) + " but "
                        + all.list().get(i).typeName() + " in " + all.label(i));
            }
        }
    }

    @Override
    public int length() {
        return letters.length();
    }

    @Override
    public Names names() {
        return letters.names();
    }

    @Override
    public XStringSet withNames(Names names) {
        return new XStringSet(alphabet, letters.withNames(names), qualities, elementMetadata, metadata, extras);
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public XStringSet withExtras(Extras newExtras) {
        return new XStringSet(alphabet, letters, qualities, elementMetadata, metadata, newExtras);
    }

    @Override
    public XStringSet take(Positions rows) {
        return rows.isAllOf(length())
                ? this
                : new XStringSet(
                        alphabet,
                        letters.take(rows),
                        qualities == null ? null : qualities.take(rows),
                        elementMetadata.take(rows),
                        metadata,
                        extras.afterTaking(Along.ROWS, rows));
    }

    @Override
    public XStringSet concatenate(Inputs<?> inputs) {
        Inputs<XStringSet> all = inputs.as(XStringSet.class);
        requireOneAlphabet(all);
        boolean anyQualities = all.list().stream().anyMatch(set -> set.qualities != null);
        return new XStringSet(
                alphabet,
                all.map(XStringSet::letters).combineRows(),
                anyQualities ? all.map(XStringSet::qualitiesOrMissing).combineRows() : null,
                all.combineElementMetadata(XStringSet::elementMetadata),
                all.first().metadata,
                Extras.combine(Along.ROWS, all));
    }

    @Override
    public boolean isMissing(int row) {
        return letters.isMissing(row);
    }

    @Override
    public String cell(int row) {
        return Letters.abridged(letters, row, CELL_WIDTH);
    }

    @Override
    public String typeName() {
        return (qualities == null ? "" : "QualityScaled") + alphabet.setName();
    }

    @Override
    public List<Column> keys() {
        return List.of(letters);
    }

    /** {@code sequence}, then {@code quality} if there are qualities, and then the metadata columns. */
    @Override
    public List<ColumnPart> parts() {
        List<ColumnPart> parts = new ArrayList<>(List.of(new ColumnPart("sequence", letters.withNames(Names.NONE))));
        qualities().ifPresent(text -> parts.add(new ColumnPart("quality", text)));
        parts.addAll(elementMetadata.parts());
        return parts;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof XStringSet other
                && alphabet == other.alphabet
                && letters.equals(other.letters)
                && Objects.equals(qualities, other.qualities)
                && elementMetadata.equals(other.elementMetadata)
                && metadata.equals(other.metadata);
    }

    @Override
    public int hashCode() {
        return letters.hashCode();
    }

    @Override
    public String toString() {
        return SequencePrinter.print(this);
    }
}
