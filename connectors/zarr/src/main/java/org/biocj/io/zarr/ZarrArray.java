package org.biocj.io.zarr;

import java.io.IOException;
import java.nio.ByteOrder;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredArray;
import org.biocj.io.anndata.store.StoredValues;
import org.biocj.utils.Column;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Builder;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/** An array. Its type and its codecs are looked at only when they are needed, so one that is not read does no harm. */
final class ZarrArray extends ZarrNode implements StoredArray {
    /** What a string takes at least: its place in an array. */
    private static final int REFERENCE = 4;

    final @Nullable ZarrGroup parent;
    private final long[] shape;

    ZarrArray(Entry entry, @Nullable ZarrGroup parent) {
        super(entry);
        this.parent = parent;
        shape = entry.metadata().get("shape").sizes();
    }

    @Override
    public boolean hasTextAsObjects() {
        return true;
    }

    @Override
    public long[] shape() {
        return shape.clone();
    }

    @Override
    public ElementType type() {
        return Faults.at(
                path(), () -> DataType.of(entry, ByteOrder.LITTLE_ENDIAN).element());
    }

    @Override
    public ChunkFiles chunks() {
        return Faults.at(path(), () -> new ChunkFiles(this, ChunkLayout.of(entry)));
    }

    @Override
    public Column values() {
        return type().bytes() > 0 ? StoredValues.read(this) : Faults.at(path(), this::textOrRecords);
    }

    @SuppressWarnings("ByteBufferBackingArray") // The buffer wraps a whole array.
    private Column textOrRecords() throws IOException {
        ChunkFiles chunks = chunks();
        ChunkLayout layout = chunks.layout;
        DataType type = layout.type();
        int count = Faults.affordable("the array", Cells.count(shape) * REFERENCE) / REFERENCE;
        if (type.form() != DataType.Form.VARIABLE) {
            return type.decode(StoredValues.bytes(this, chunks, type.size()).array(), 0, type.size(), count);
        }
        Utf8Builder stored = new Utf8Builder(count);
        int[] places = new int[count];
        for (long[] corner : Cells.corners(shape, layout.chunk())) {
            int first = stored.length();
            chunks.addTexts(corner, stored);
            Cells.pair(layout.chunk(), layout.strides(), shape, corner, (from, to) -> places[to] = first + from);
        }
        Utf8Strings all = stored.build();
        // A vector's last chunk may reach past its end.
        boolean isInOrder = shape.length == 1 && all.length() / 2 <= count;
        return StringList.adopt(isInOrder ? all.window(0, count) : all.take(places));
    }
}
