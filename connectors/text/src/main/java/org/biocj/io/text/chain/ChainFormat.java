package org.biocj.io.text.chain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.biocj.ranges.Chain;
import org.biocj.ranges.GRanges;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;

/** UCSC's chain files, read as a {@link Chain}, or else as the {@link GRanges} of its blocks with their counterparts in the column {@code to}. */
public final class ChainFormat implements Format {
    private static final Pattern HEADER =
            Pattern.compile("chain\\s+\\S+(\\s+\\S+\\s+\\d+\\s+[+-]\\s+\\d+\\s+\\d+){2}(\\s+\\S+)?");

    /** For the service loader. */
    public ChainFormat() {}

    @Override
    public String name() {
        return "chain";
    }

    @Override
    public String description() {
        return "an alignment of two assemblies, for liftOver";
    }

    @Override
    public List<String> endings() {
        return TextFile.endings(".chain");
    }

    @Override
    public Map<String, String> settings() {
        return Map.of("encoding", TextFile.ENCODING_HELP);
    }

    @Override
    public Match recognize(Path source) {
        return TextFile.peek(source)
                .orElse("")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .filter(HEADER.asMatchPredicate())
                .map(header -> Match.CERTAIN)
                .orElse(Match.NO);
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        GRanges blocks = TextFile.open(source, options).readWhole(in -> new ChainReader().read(in));
        return wanted == Chain.class ? Chain.of(blocks, blocks.elementMetadata().column("to", GRanges.class)) : blocks;
    }
}
