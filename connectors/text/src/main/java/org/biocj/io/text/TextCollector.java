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
    private final FieldScanner fields;
    private final SpecialFields vocabulary;
    private final boolean guarded;
    private final boolean quotesMeanText;
    private final Map<Integer, Utf8Builder> builders = new HashMap<>();
    private int[] columns = {};
    private Utf8Builder[] open = {};
    private int rowCount;

    TextCollector(FieldScanner fields, SpecialFields vocabulary, boolean guarded, boolean quotesMeanText) {
        this.fields = fields;
        this.vocabulary = vocabulary;
        this.guarded = guarded;
        this.quotesMeanText = quotesMeanText;
    }

    void start(int[] wanted) {
        columns = wanted;
        rowCount = 0;
        open = new Utf8Builder[wanted.length];
        for (int i = 0; i < open.length; i++) {
            open[i] = builders.computeIfAbsent(wanted[i], unused -> new Utf8Builder());
        }
    }

    /** Takes the scanner's record. */
    void addRow() {
        for (int i = 0; i < columns.length; i++) {
            add(columns[i], open[i]);
        }
        rowCount++;
    }

    private void add(int column, Utf8Builder texts) {
        boolean isQuoted = fields.isQuoted(column);
        Term term = isQuoted && quotesMeanText ? null : vocabulary.find(fields, column);
        if (term != null && term.isMissing()) {
            texts.addMissing();
        } else if (isQuoted && guarded && fields.bytes()[fields.from(column)] == '\'') {
            texts.add(Spelling.unguard(fields.text(column)));
        } else {
            fields.addTo(texts, column);
        }
    }

    /** What was added since the start. */
    List<Stretch> stretches() {
        List<Stretch> added = new ArrayList<>();
        for (int i = 0; i < columns.length; i++) {
            added.add(new Stretch(columns[i], open[i], open[i].length() - rowCount, rowCount));
        }
        return added;
    }
}
