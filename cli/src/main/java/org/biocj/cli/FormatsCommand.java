package org.biocj.cli;

import java.util.List;
import java.util.TreeMap;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.spi.Text;
import picocli.CommandLine.Command;

/** Lists the installed formats. */
@Command(name = "formats", description = "List the installed formats and their settings.")
final class FormatsCommand extends Subcommand {
    @Override
    int run() {
        for (Format format : Formats.installed()) {
            List<String> plain =
                    format.endings().stream().map(Codec::plainName).distinct().toList();
            String endings = plain.isEmpty()
                    ? ""
                    : " (" + String.join(" ", plain) + (plain.equals(format.endings()) ? ")" : ", also compressed)");
            out().println(Text.padRight(format.name(), 13)
                    + (format.canWrite() ? " read, write  " : " read         ")
                    + format.description()
                    + endings);
            new TreeMap<>(format.settings()).forEach((name, meaning) -> out().println("    " + name + ": " + meaning));
        }
        return 0;
    }
}
