package org.biocj.io.wobbegong;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.AtomicFolder;

/** The format "wobbegong". It is public for the service loader; reach it through {@code Formats}. */
public final class WobbegongFormat implements Format {
    private static final int LOOKED_AT = 1 << 22;
    private static final Pattern OWN_NAME = Pattern.compile("summary\\.json|content|stats|\\.DS_Store"
            + "|((row|column)_data|assays|reduced_dimensions|alternative_experiments|\\d+)/");

    /** For the service loader. */
    public WobbegongFormat() {}

    @Override
    public String name() {
        return "wobbegong";
    }

    @Override
    public String description() {
        return "a folder that a static web server can serve one gene at a time";
    }

    @Override
    public List<String> endings() {
        return List.of();
    }

    @Override
    public Match recognize(Path source) throws IOException {
        return hasSummary(source) ? Match.CERTAIN : Match.NO;
    }

    static boolean hasSummary(Path folder) throws IOException {
        Path summary = folder.resolve(Summary.FILE);
        if (!Files.isRegularFile(summary)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(summary)) {
            String text = new String(in.readNBytes(LOOKED_AT), StandardCharsets.ISO_8859_1);
            return (text.contains("\"row_count\"") || text.contains("\"byte_order\""))
                    && Pattern.compile("\"object\"\\s*:\\s*\"(data_frame|matrix|(summarized|single_cell)_experiment)\"")
                            .matcher(text)
                            .find();
        }
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        return Wobbegong.open(source).read(options.request());
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Object value, Path target, FormatOptions options) throws IOException {
        new AtomicFolder(name(), WobbegongFormat::hasSummary, OWN_NAME)
                .write(target, new FolderWriter(options).contentOf(value));
    }
}
