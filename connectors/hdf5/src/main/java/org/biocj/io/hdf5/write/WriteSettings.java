package org.biocj.io.hdf5.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.biocj.io.hdf5.file.Hdf5Output;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.Destination;
import org.biocj.utils.spi.Text;

/** How an HDF5 file is compressed, and how it reaches its target. */
public final class WriteSettings {
    /** With shuffled bytes, higher levels gain little for their time. */
    private static final String DEFAULT_LEVEL = "1";

    private final int level;

    /** Checks the settings. */
    WriteSettings(FormatOptions options) {
        String kind = options.setting("compress").orElse("gzip");
        String given = options.setting("level").orElse(DEFAULT_LEVEL);
        if (!kind.equals("gzip") && !kind.equals("none")) {
            throw badSetting("compress", kind, "gzip or none");
        }
        if (!given.matches("[1-9]")) {
            throw badSetting("level", given, "1 to 9");
        }
        level = kind.equals("none") ? 0 : Integer.parseInt(given);
    }

    /** A format's own settings, and those of compression. */
    public static Map<String, String> settings(Map<String, String> own) {
        Map<String, String> all = new TreeMap<>(own);
        all.put("compress", "gzip (the default) or none");
        all.put("level", "the level of compression, from 1 (the default) to 9");
        return Collections.unmodifiableMap(all);
    }

    static IllegalArgumentException badSetting(String name, String value, String expected) {
        return new IllegalArgumentException(
                "the setting " + name + " is " + Text.quote(value) + ", but " + expected + " is expected");
    }

    /** Writes all or nothing. HDF5's first bytes are known last, so a stream gets the copy of a temporary file. */
    void write(Path target, Hdf5Output.Content content) throws IOException {
        Destination destination = new Destination(target);
        if (destination.isReplaceable()) {
            destination.replace(draft -> {
                try (FileChannel file = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    fill(file, content);
                }
            });
            return;
        }
        try (OutputStream out = destination.openDirectly();
                FileChannel file = FileChannel.open(
                        Files.createTempFile("biocj", ".h5"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE)) {
            fill(file, content);
            Channels.newInputStream(file).transferTo(out);
        }
    }

    private void fill(FileChannel file, Hdf5Output.Content content) throws IOException {
        try {
            Hdf5Output.write(file, level, content);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
