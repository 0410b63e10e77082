package org.biocj.sequences;

import org.biocj.utils.Spelled;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

import org.biocj.utils.Extras.Along;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/** A column of sequences, with optional names, qualities and metadata columns: Bioconductor's XStringSet. */
public final class XStringSet implements Named, Extensible, Spelled {
    private static final int CELL_WIDTH = 23;

    private final Alphabet alphabet;
    private final StringList letters;
    private final @Nullable StringList qualities;
    private final BiocFrame elementMetadata;
    private final NamedList metadata;
    private final Extras extras;

    private XStringSet(Alphabet alphabet, StringList letters, @Nullable StringList qualities, BiocFrame elementMetadata, NamedList metadata, Extras extras) {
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
        StringList checked = StringList.adopt(Letters.checked(alphabet, letters)).withNames(letters.names());
        return new XStringSet(alphabet, checked, null, BiocFrame.empty(letters.length()), NamedList.EMPTY, letters.extras().afterConversion("sequences"));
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

    /** The sequence at a position, counted from 0. */
    public String get(int row) {
        return letters.get(row);
    }

    /** The number of letters in each sequence. */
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

    /** As {@link #letters}, but the text remembers its file: if it came from R, it goes back as a set while its letters fit. */
    @Override
    public StringList asText() {
        Extras lost = extras;
        String why = "the sequences became text";
        lost = qualities == null ? lost : lost.withLoss("the qualities", why);
        lost = elementMetadata.columnCount() == 0 ? lost : lost.withLoss("the metadata columns", why);
        return letters.withExtras(metadata.length() == 0 ? lost : lost.withLoss("the metadata", why));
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
        return rows.isAllOf(length()) ? this : new XStringSet(alphabet, letters.take(rows), qualities == null ? null : qualities.take(rows), elementMetadata.take(rows), metadata, extras.afterTaking(Along.ROWS, rows));
    }

    @Override
    public XStringSet concatenate(Inputs<?> inputs) {
        Inputs<XStringSet> all = inputs.as(XStringSet.class);
        for (int i = 1; i < all.list().size(); i++) {
            if (all.list().get(i).alphabet != all.first().alphabet) {
                throw all.error("is " + all.first().typeName() + " in " + all.label(0) + " but " + all.list().get(i).typeName() + " in " + all.label(i));
            }
        }
        boolean anyQualities = all.list().stream().anyMatch(set -> set.qualities != null);
        return new XStringSet(alphabet, all.map(XStringSet::letters).combineRows(),
                anyQualities ? all.map(XStringSet::qualitiesOrMissing).combineRows() : null,
                all.combineElementMetadata(XStringSet::elementMetadata), all.first().metadata, Extras.combine(Along.ROWS, all));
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

    @Override
    public List<ColumnPart> parts() {
        List<ColumnPart> parts = new ArrayList<>(List.of(new ColumnPart("sequence", letters.withNames(Names.NONE))));
        qualities().ifPresent(text -> parts.add(new ColumnPart("quality", text)));
        parts.addAll(elementMetadata.parts());
        return parts;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof XStringSet other && alphabet == other.alphabet && letters.equals(other.letters)
                && Objects.equals(qualities, other.qualities) && elementMetadata.equals(other.elementMetadata) && metadata.equals(other.metadata);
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
