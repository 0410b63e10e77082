package org.biocj.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.Compression;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.opentest4j.TestAbortedException;

/**
 * Sends operations through both this library and R. Each case is an R expression over named inputs, and the result that
 * Java gave. All cases travel in one file to one R process, which evaluates them and compares.
 */
public final class Differential {
    private static final String JUDGE = """
            agree <- function(want, got) {
              want <- view(want); got <- view(got)
              if (identical(want, got)) return(TRUE)
              if (tolerance > 0) return(all.equal(want, got, tolerance = tolerance))
              c(setdiff(all.equal(want, got, tolerance = 0), TRUE), "not identical")
            }
            cases <- readRDS(commandArgs(TRUE))
            for (i in seq_along(cases)) {
              case <- cases[[i]]
              want <- try(suppressWarnings(eval(str2expression(case$expression), case$inputs, globalenv())), silent = TRUE)
              verdict <- if (is.null(case$refusal) == inherits(want, "try-error")) c("only one side fails:", case$refusal, if (is.null(case$refusal)) want)
                         else if (is.null(case$refusal)) tryCatch({ if (isS4(case$result)) validObject(case$result); agree(want, case$result) }, error = conditionMessage)
                         else TRUE
              if (!isTRUE(verdict)) {
                cat("case", i, ":", case$expression, "\\n ", head(verdict, 3), "\\n")
                if ((shown <- shown + 1) <= 3) try(print(list(inputs = case$inputs, R = want, Java = case$result)))
              }
            }
            cat(length(cases), "cases")
            """;

    /** A case that both sides refuse compares no values, and R may have failed for any reason, even a slip of the pen. */
    private static final double MOST_REFUSED = 0.05;

    private final String prelude;
    private final List<NamedList> cases = new ArrayList<>();
    private final List<String> refused = new ArrayList<>();

    /**
     * The prelude is R code that loads packages and defines helpers. It may redefine {@code view}, which turns both
     * results into what is compared, and {@code tolerance}; by default they must be identical.
     */
    public Differential(String prelude) {
        this.prelude = prelude;
    }

    /** Adds a case. If the operation refuses its arguments, R must fail too. */
    public void add(String expression, Map<String, ?> inputs, Supplier<?> operation) {
        NamedList.Builder one = NamedList.builder()
                .add("expression", StringList.of(expression))
                .add("inputs", NamedList.copyOf(new TreeMap<>(inputs)));
        try {
            one.add("result", operation.get());
        } catch (IllegalArgumentException refusal) {
            refused.add(expression);
            one.add("refusal", StringList.of(refusal.getMessage()));
        }
        cases.add(one.build());
    }

    /** Positions as R counts them, from 1. */
    public static IntegerList fromOne(Positions positions) {
        return IntegerList.adopt(positions.stream()
                .map(i -> i == Positions.MISSING ? IntegerList.MISSING : i + 1)
                .toArray());
    }

    /** Fails unless R agrees on every case, and nearly all of them have a result. */
    public void judge(Path folder) throws IOException {
        Path file = folder.resolve("cases.rds");
        Rds.write(
                NamedList.copyOf(cases),
                file,
                RdsOptions.defaults().withCompression(Compression.NONE).withWarnings(warning -> {}));
        String script = "view <- identity; tolerance <- 0; shown <- 0\nsuppressPackageStartupMessages({\n" + prelude
                + "\n})\n" + JUDGE;
        assertThat(cases).isNotEmpty();
        assertThat(R.run(script, file)).isEqualTo(cases.size() + " cases");
        System.out.printf(
                "R agrees on %d results, and on %d refusals%n", cases.size() - refused.size(), refused.size());
        assertThat(refused).as("cases that both sides refuse").hasSizeLessThanOrEqualTo((int)
                (MOST_REFUSED * cases.size()));
    }

    /** As {@link #judge}, but where R is absent, the cases must be those that it accepted when they were recorded. */
    public void judgeOrReplay(Path folder, String name) throws IOException {
        Verdicts verdicts = new Verdicts(name);
        try {
            judge(folder);
        } catch (TestAbortedException withoutR) {
            verdicts.requireAccepted(cases);
            System.out.println("R's recorded verdicts hold for " + cases.size() + " cases");
            return;
        }
        if (Boolean.getBoolean("biocj.record")) {
            verdicts.record(cases);
        }
        verdicts.requireAccepted(cases);
    }
}
