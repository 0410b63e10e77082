package org.biocj.utils.format.codec;

import java.io.IOException;

/** A codec's native library did not load. That is a fault of the machine's set-up, and says nothing about the data. */
public final class NativeLibraryException extends IOException {
    private static final long serialVersionUID = 1;

    /** For a library that is unpacked from its jar into the temporary folder. */
    public NativeLibraryException(String codec, LinkageError cause) {
        super(
                "cannot load the native library for " + codec
                        + ": it needs a build for this platform, and the temporary"
                        + " folder \"" + System.getProperty("java.io.tmpdir")
                        + "\" must exist, be writable and allow programs; choose another with -Djava.io.tmpdir",
                cause);
    }
}
