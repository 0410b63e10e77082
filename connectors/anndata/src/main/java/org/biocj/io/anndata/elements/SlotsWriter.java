package org.biocj.io.anndata.elements;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.store.GroupOutput;
import org.biocj.io.anndata.store.StoredText;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Writes the slots of an AnnData object, in the encodings of anndata 0.8 and, where a value needs them, of 0.11. */
public final class SlotsWriter {
    private final StoredText text;
    private final VectorWriter vectors;
    private final ArrayWriter arrays;
    private final TableWriter tables;

    private interface Entry {
        void write(Place place, @Nullable Object value) throws IOException;
    }

    private SlotsWriter(FormatOptions options) {
        String strings = options.setting("strings").orElse("categorical");
        if (!strings.matches("categorical|nullable")) {
            throw new IllegalArgumentException(
                    "the setting strings is " + Text.quote(strings) + ", but categorical or nullable is expected");
        }
        text = new StoredText(options);
        vectors = new VectorWriter(text, options, strings.equals("nullable"));
        arrays = new ArrayWriter(vectors, options);
        tables = new TableWriter(vectors, text);
    }

    /** Fills the empty root of a store. */
    public static void write(Slots slots, GroupOutput root, FormatOptions options) throws IOException {
        new SlotsWriter(options).slots(slots, Encoding.mark(root, "anndata"), "");
    }

    private void slots(Slots slots, GroupOutput group, String path) throws IOException {
        tables.table(Place.in(group, path, "obs"), slots.obs());
        dictionary(Place.in(group, path, "obsm"), slots.obsm(), this::aligned);
        dictionary(Place.in(group, path, "obsp"), slots.obsp(), this::aligned);
        dictionary(Place.in(group, path, "varp"), slots.varp(), this::aligned);
        dictionary(Place.in(group, path, "uns"), slots.uns(), this::anything);
        variables(slots, group, path);
        dictionary(Place.in(group, path, "layers"), slots.layers(), arrays::layer);
        Slots raw = slots.raw();
        if (raw != null) {
            Place place = Place.in(group, path, "raw");
            variables(raw, place.group("raw"), place.path());
        }
    }

    /** The slots that raw has too. */
    private void variables(Slots slots, GroupOutput group, String path) throws IOException {
        tables.table(Place.in(group, path, "var"), slots.var());
        dictionary(Place.in(group, path, "varm"), slots.varm(), this::aligned);
        Matrix x = slots.x();
        if (x != null) {
            arrays.assay(Place.in(group, path, "X"), x);
        }
    }

    private void dictionary(Place place, NamedList entries, Entry entry) throws IOException {
        GroupOutput group = place.group("dict");
        List<String> keys = text.keys(place.path(), entries.names(), entries.length(), group::allows);
        for (int i = 0; i < keys.size(); i++) {
            entry.write(Place.in(group, place.path(), keys.get(i)), entries.getOrNull(i));
        }
    }

    /** A value with a row for each observation or variable. */
    private void aligned(Place place, @Nullable Object value) throws IOException {
        if (value instanceof Matrix matrix) {
            arrays.matrix(place, matrix);
        } else if (value instanceof DenseArray<?> array) {
            arrays.array(place, array);
        } else if (value instanceof BiocFrame frame && TableWriter.fitsRecords(frame)) {
            tables.records(place, frame);
        } else if (value instanceof BiocFrame frame) {
            tables.table(place, frame);
        } else {
            Column vector = (Column) Objects.requireNonNull(value);
            vectors.write(place, vector, Form.of(vector));
        }
    }

    /** An entry of uns. R has no scalars, and Python's settings mostly are. */
    private void anything(Place place, @Nullable Object value) throws IOException {
        if (value == null) {
            Encoding.mark(place.parent().nothing(place.name()), "null");
        } else if (value instanceof Slots slots) {
            slots(slots, place.group("anndata"), place.path());
        } else if (value instanceof NamedList entries) {
            dictionary(place, entries, this::anything);
        } else if (value instanceof AtomicList<?, ?> list && isScalar(list)) {
            vectors.array(place, list, Form.of(list));
        } else {
            aligned(place, value);
        }
    }

    private static boolean isScalar(Column list) {
        Form form = Form.of(list);
        return list.length() == 1 && !form.has(Form.ARRAY) && VectorWriter.isPlain(list, form);
    }
}
