package org.biocj.conformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.ShrinkingMode;
import org.biocj.conformance.Project;
import org.biocj.conformance.R;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Compression;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.RawList;
import org.biocj.utils.Subscript;
import org.biocj.utils.TwoWay;

/**
 * Random chains of subsets and combines, on objects with extra slots, wherever they sit. Each result is valid, and equals
 * R's unless there was a warning. R is slow to start, so one try holds many chains.
 */
class EditChainsTest {
    private static final Path FOLDER = Path.of("target").toAbsolutePath();
    private static final String SPECIMENS = """
            arguments <- commandArgs(TRUE); source(arguments[1]); setwd(arguments[2])
            two_way <- function(x) is(x, "SummarizedExperiment")
            """;
    private static final String PLACE = SPECIMENS + """
            place <- function(x) c(list(top = x),
              if (two_way(x) && !is(x, "BSseq")) list(alternative = SingleCellExperiment(list(n = m), altExps = list(x = x))),
              if (!two_way(x)) list(column = { d <- DataFrame(n = 1:4); d$x <- x; d }),
              if (is(x, "GRanges") || is(x, "GRangesList")) list(ranges = SummarizedExperiment(list(n = unname(m)), rowRanges = x)))
            saveRDS(do.call(c, lapply(c(ruled, unruled), place)), "specimens.rds", compress = FALSE)
            """;
    private static final String JUDGE = SPECIMENS + """
            view <- function(x) {
              if (is(x, "XStringSet")) return(list(class(x), as.character(x), view(mcols(x)), view(attr(x, "quality"))))
              # R copies names and fixed fields around within a VCF.
              if (is(x, "VCF")) { rownames(x@info) <- NULL; mcols(x@rowRanges) <- NULL }
              if (is(x, "DFrame")) return(list(class(x), nrow(x), rownames(x), if (ncol(x)) lapply(as.list(x), view)))
              if (is(x, "Assays")) return(lapply(x@data, unname))
              if (is.function(x) || is.language(x)) return(deparse(x))
              if (isS4(x) && !is.atomic(x)) return(lapply(attributes(x)[c("class", setdiff(slotNames(x), c("metadata", "int_metadata")))], view))
              if (is.list(x)) lapply(x, view) else x
            }
            rows <- function(x, i) if (two_way(x) || is(x, "DFrame")) x[i, , drop = FALSE] else x[i]
            by_rows <- function(x, y) if (two_way(x) || is(x, "DFrame")) rbind(x, y) else c(x, y)
            specimens <- readRDS("specimens.rds"); compared <- 0; chains <- readRDS("chains.rds")
            for (chain in chains) {
              got <- unserialize(chain$result)
              fault <- tryCatch({
                if (isS4(got)) validObject(got, complete = TRUE)
                if (length(chain$warnings) && !startsWith(chain$name, "labelled")) stop(chain$warnings[[1]])
                x <- specimens[[chain$name]]
                # R itself cannot combine some classes.
                want <- try(suppressWarnings(eval(str2expression(chain$code))), silent = TRUE)
                if (!length(chain$warnings) && !inherits(want, "try-error")) {
                  compared <- compared + 1
                  if (!isTRUE(differs <- all.equal(view(want), view(got)))) stop(differs[1])
                }
              }, error = conditionMessage)
              if (!is.null(fault)) cat(chain$name, ":", chain$code, "\\n ", fault, "\\n")
            }
            if (compared > 0.8 * length(chains)) cat("agreed")
            """;

    /** Takes rows or columns at these fractions of their number, and perhaps adds them to all that there are. */
    record Step(boolean alongColumns, boolean combines, List<Double> places) {}

    @Provide
    Arbitrary<List<List<Step>>> chains() {
        Arbitrary<Boolean> flags = Arbitraries.of(true, false);
        Arbitrary<List<Double>> places = Arbitraries.integers()
                .between(0, 99)
                .withDistribution(RandomDistribution.uniform())
                .map(n -> n / 100.0)
                .list()
                .ofMinSize(1)
                .ofMaxSize(5);
        return Combinators.combine(flags, flags, places)
                .as(Step::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .list()
                .ofSize(Integer.getInteger("biocj.chains", 135));
    }

    @Property(tries = 1, seed = "20261221", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void equalThoseOfROrWarn(@ForAll("chains") List<List<Step>> chains) throws IOException {
        Path script = Project.ROOT.resolve("rds-bridge/src/test/r/specimens.R");
        R.run(PLACE, script, FOLDER);
        Path file = FOLDER.resolve("specimens.rds");
        NamedList specimens = Rds.read(file, NamedList.class);
        List<NamedList> cases = new ArrayList<>();
        for (List<Step> chain : chains) {
            int position = cases.size() % specimens.length();
            Column specimen = Rds.select(specimens.get(position, Object.class), Column.class, RdsOptions.defaults());
            cases.add(run(specimens.names().get(position), specimen, chain));
        }
        Rds.write(NamedList.copyOf(cases), FOLDER.resolve("chains.rds"));
        assertThat(R.run(JUDGE, script, FOLDER)).isEqualTo("agreed");
    }

    private static NamedList run(String name, Column specimen, List<Step> chain) throws IOException {
        Column value = specimen;
        StringBuilder code = new StringBuilder();
        for (Step step : chain) {
            TwoWay columns =
                    step.alongColumns() && value instanceof SummarizedExperiment experiment ? experiment : null;
            int length = columns == null ? value.length() : columns.columnCount();
            int[] positions = step.places().stream()
                    .mapToInt(place -> (int) (place * length))
                    .toArray();
            String list =
                    IntStream.of(positions).mapToObj(i -> "" + (i + 1)).collect(Collectors.joining(", ", "c(", ")"));
            Column part = columns == null
                    ? Bioc.subset(value, Subscript.positions(positions))
                    : columns.subsetColumns(Subscript.positions(positions));
            String taken = columns == null ? "rows(x, " + list + ")" : "x[, " + list + "]";
            if (step.combines()) {
                value = columns == null ? Bioc.combine(value, part) : Bioc.combineColumns(columns, (TwoWay) part);
                code.append(columns == null ? "x <- by_rows(x, " : "x <- cbind(x, ")
                        .append(taken)
                        .append("); ");
            } else {
                value = part;
                code.append("x <- ").append(taken).append("; ");
            }
        }
        List<String> warnings = new ArrayList<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Rds.write(
                value,
                bytes,
                RdsOptions.defaults().withCompression(Compression.NONE).withWarnings(warnings::add));
        return NamedList.builder()
                .add("name", name)
                .add("code", code + "x")
                .add("warnings", warnings)
                .add("result", RawList.adopt(bytes.toByteArray()))
                .build();
    }
}
