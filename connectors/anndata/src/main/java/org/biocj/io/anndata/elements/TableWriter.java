package org.biocj.io.anndata.elements;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.GroupOutput;
import org.biocj.io.anndata.store.StoredText;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;

/** Writes a frame as AnnData's data frame, or as its record array. */
record TableWriter(VectorWriter vectors, StoredText text) {
    /** HDF5 allows the type of a record 64 KiB, of which a field takes its name and less than 100 bytes. */
    private static final int MOST_FIELD_BYTES = 60_000;

    private static final int FIELD_BYTES = 100;

    /** Without row names, the index counts from 0, as anndata's does. */
    void table(Place place, BiocFrame frame) throws IOException {
        GroupOutput group = place.group("dataframe");
        List<String> keys = text.keys(
                place.path(),
                frame.columnNames(),
                frame.columnCount(),
                name -> group.allows(name) && !name.equals(Encoding.INDEX));
        String indexKey = indexKey(place, frame, keys, group);
        group.attribute(Encoding.INDEX, indexKey);
        group.attribute(Encoding.COLUMN_ORDER, keys);
        if (!keys.contains(indexKey)) {
            index(new Place(group, indexKey, "the index of " + place.path()), frame);
        }
        for (int i = 0; i < keys.size(); i++) {
            column(Place.in(group, place.path(), keys.get(i)), frame.column(i), Form.of(frame.column(i)));
        }
    }

    /** Text is written so that pandas gives it the type that it had, or else {@code str}. */
    private void column(Place place, Column values, Form form) throws IOException {
        boolean needsMask = place.parent().hasTextAsObjects()
                && VectorWriter.typeOf(values, form).equals(ElementType.TEXT)
                && VectorWriter.isPlain(values, form)
                && !form.has(Form.OBJECTS);
        vectors.write(place, values, needsMask ? form.with(Form.MASKED).with(Form.NAN) : form);
    }

    /** A column can be the index too, as long as it has the same values. */
    private String indexKey(Place place, BiocFrame frame, List<String> keys, GroupOutput group) {
        if (!frame.metadata().names().contains(Slots.INDEX_NAME)) {
            return Encoding.INDEX;
        }
        String wanted = frame.metadata().get(Slots.INDEX_NAME, StringList.class).get(0);
        Column twin = keys.contains(wanted) ? frame.column(keys.indexOf(wanted)) : null;
        if (twin == null
                ? group.allows(wanted)
                : Names.from(Labels.of(twin, Form.of(twin))).equals(frame.rowNames())) {
            return wanted;
        }
        vectors.options().warn("the name " + Text.quote(wanted) + " of the index of " + place.path() + " is left out");
        return Encoding.INDEX;
    }

    private void index(Place place, BiocFrame frame) throws IOException {
        Form form = Form.of(frame).index();
        StringList names = frame.rowNames().isPresent()
                ? frame.rowNames().values()
                : StringList.copyOf(IntStream.range(0, frame.rowCount())
                        .mapToObj(String::valueOf)
                        .toList());
        if (form.has(Form.CATEGORICAL)) {
            StringList levels = Bioc.union(form.levels(), Bioc.dropMissing(names));
            vectors.write(place, Bioc.factorize(names).withLevels(levels).withOrdered(form.has(Form.ORDERED)), form);
        } else {
            StringList labels = form.has(Form.MASKED) ? names : text.complete(place.path(), names);
            column(place, Labels.restore(labels, form), form);
        }
    }

    /** Whether a frame outside obs and var is to be a record array, which is what scanpy wants of its marker tables. */
    static boolean fitsRecords(BiocFrame frame) {
        return !frame.rowNames().isPresent()
                && !Form.of(frame).has(Form.TABLE)
                && frame.columnCount() > 0
                && frame.columns().stream()
                        .allMatch(field -> field instanceof Matrix || VectorWriter.isPlain(field, Form.of(field)))
                && frame.columnNames().values().asList().stream()
                                .mapToLong(name ->
                                        FIELD_BYTES + 3L * String.valueOf(name).length())
                                .sum()
                        < MOST_FIELD_BYTES;
    }

    void records(Place place, BiocFrame frame) throws IOException {
        List<String> keys = text.keys(place.path(), frame.columnNames(), frame.columnCount(), name -> true);
        List<ElementType> types = new ArrayList<>();
        for (Column field : frame.columns()) {
            Column cells =
                    field instanceof Matrix matrix ? DenseMatrix.copyOf(matrix).values() : field;
            types.add(VectorWriter.typeOf(cells, Form.of(field)));
            if (field instanceof StringList strings) {
                text.checked(place.path(), strings);
            }
        }
        BiocFrame fields = frame.withColumnNames(Names.copyOf(keys));
        Encoding.mark(
                place.parent().array(place.name(), ElementType.records(types), fields, frame.rowCount()), "rec-array");
    }
}
