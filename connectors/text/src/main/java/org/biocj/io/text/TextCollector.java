package org.biocj.io.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biocj.io.text.SpecialFields.Term;
import org.biocj.io.text.TextColumns.Stretch;
import org.biocj.utils.text.Utf8Builder;

/** Takes some columns of a thread's rows as text, block after block. */
final class TextCollector {
    private static final int BATCH = 1 << 11;

    private final FieldScanner row;
    private final FieldScanner fields = new FieldScanner(',', FieldScanner.Quotes.NONE);
    private final SpecialFields vocabulary;
    private final boolean guarded;
    private final boolean quotesMeanText;
    private final Map<Integer, Utf8Builder> builders = new HashMap<>();
    private int[] columns = {};
    private Utf8Builder[] open = {};
    private int rowCount;

    TextCollector(FieldScanner row, SpecialFields vocabulary, boolean guarded, boolean quotesMeanText) {
        this.row = row;
        this.vocabulary = vocabulary;
        this.guarded = guarded;
        this.quotesMeanText = quotesMeanText;
    }

    void start(int[] wanted) {
        columns = wanted;
        rowCount = 0;
        fields.clear();
        open = new Utf8Builder[wanted.length];
        for (int i = 0; i < open.length; i++) {
            open[i] = builders.computeIfAbsent(wanted[i], unused -> new Utf8Builder());
        }
    }

    /** Takes the scanner's record. */
    void addRow() {
        fields.gather(row, columns);
        rowCount++;
        if (fields.size() >= BATCH) {
            addGathered();
        }
    }

    /** Column by column, so that the look-ups in one dictionary wait for memory together. */
    private void addGathered() {
        for (int i = 0; i < open.length; i++) {
            for (int field = i; field < fields.size(); field += open.length) {
                add(field, open[i]);
            }
        }
        fields.clear();
    }

    private void add(int field, Utf8Builder texts) {
        boolean isQuoted = fields.isQuoted(field);
        Term term = isQuoted && quotesMeanText ? null : vocabulary.find(fields, field);
        if (term != null && term.isMissing()) {
            texts.addMissing();
        } else if (isQuoted && guarded && fields.bytes()[fields.from(field)] == '\'') {
            texts.add(Spelling.unguard(fields.text(field)));
        } else {
            fields.addTo(texts, field);
        }
    }

    /** What was added since the start. */
    List<Stretch> stretches() {
        addGathered();
        List<Stretch> added = new ArrayList<>();
        for (int i = 0; i < columns.length; i++) {
            added.add(new Stretch(columns[i], open[i], open[i].length() - rowCount, rowCount));
        }
        return added;
    }
}
