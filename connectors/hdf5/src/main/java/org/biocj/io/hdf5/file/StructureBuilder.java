package org.biocj.io.hdf5.file;

import io.jhdf.checksum.ChecksumUtils;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Builds one of the file's structures, with the least significant byte of each number first. */
final class StructureBuilder {
    /** The address of something that is not there. */
    static final long NOWHERE = -1;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    StructureBuilder u8(int... values) {
        for (int value : values) {
            out.write(value);
        }
        return this;
    }

    StructureBuilder u16(int value) {
        return u8(value, value >>> 8);
    }

    StructureBuilder u32(int value) {
        return u16(value).u16(value >>> 16);
    }

    StructureBuilder u64(long... values) {
        for (long value : values) {
            u32((int) value).u32((int) (value >>> 32));
        }
        return this;
    }

    StructureBuilder raw(byte[] bytes) {
        out.writeBytes(bytes);
        return this;
    }

    StructureBuilder text(String text) {
        return raw(text.getBytes(StandardCharsets.UTF_8));
    }

    /** A name within a datatype, which zeros end and fill to a multiple of eight bytes. */
    StructureBuilder paddedName(String name) {
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        return raw(bytes).raw(new byte[8 - bytes.length % 8]);
    }

    StructureBuilder checksum() {
        return u32(ChecksumUtils.checksum(toArray()));
    }

    int size() {
        return out.size();
    }

    byte[] toArray() {
        return out.toByteArray();
    }
}
