package org.biocj.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.rds.RObject;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints the typed objects of a file. */
@Command(name = "show", description = "Print the typed object.")
@SuppressWarnings("NullAway.Init")
final class ShowCommand extends ReadingCommand {
    @Parameters(paramLabel = "FILE")
    private Path file;

    @Mixin
    private PartOptions parts;

    @Override
    int run() {
        NamedList objects = read(
                file,
                Object.class,
                options -> parts.applyTo(
                        experiment.joinsTables() && experiment.hasConditions()
                                ? options
                                : options.withoutAssayValues()));
        for (int i = 0; i < objects.length(); i++) {
            if (objects.names().isPresent()) {
                out().println((i == 0 ? "" : "\n") + "$"
                        + Text.fit(objects.names().getOrNull(i), Text.LINE_WIDTH));
            }
            Object value = Objects.requireNonNullElse(objects.getOrNull(i), RNull.INSTANCE);
            RObject view = RObject.of(value);
            out().println(view);
            examplePart(value, view).ifPresent(part -> out().println(hint(value, view, part)));
        }
        return 0;
    }

    /** A part that is worth opening, if the printed form hides any. */
    private static Optional<String> examplePart(Object value, RObject view) {
        if (value instanceof RNode node) {
            List<String> names = view.partNames().values().stream().toList();
            return IntStream.range(0, node.isCode() ? 0 : names.size())
                    .filter(i -> isTable(view, i))
                    .mapToObj(names::get)
                    .findFirst()
                    .or(() -> names.stream()
                            .filter(name -> !node.isCode() && !name.startsWith(".__"))
                            .findFirst());
        } else if (value instanceof NamedList list && list.asList().stream().anyMatch(RNode.class::isInstance)) {
            return IntStream.range(0, list.length())
                    .filter(i -> list.getOrNull(i) instanceof RNode)
                    .mapToObj(view.partNames()::get)
                    .findFirst();
        } else if (value instanceof Extensible typed && Extras.describe(value).isPresent()) {
            int modelled = RObject.of(typed.withExtras(Extras.NONE)).partNames().length();
            return view.partNames().values().stream().skip(modelled).findFirst();
        }
        return Optional.empty();
    }

    private static boolean isTable(RObject view, int part) {
        try {
            return view.getOrNull(part) instanceof TwoWay table && table.rowCount() > 0;
        } catch (IllegalArgumentException unreadable) {
            return false;
        }
    }

    private String hint(Object value, RObject view, String part) {
        boolean converts = value instanceof RNode && view.canBe(SingleCellExperiment.class);
        return "Try --part " + Text.fit(parts.within(part), Text.LINE_WIDTH) + ", with show or convert"
                + (converts ? "; convert --as sce makes it a SingleCellExperiment." : ".");
    }
}
