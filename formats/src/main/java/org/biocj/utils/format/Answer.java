package org.biocj.utils.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.NamedList;
import org.biocj.utils.Setting;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.format.select.ForeignObjects;
import org.biocj.utils.format.select.Request;
import org.biocj.utils.format.select.Request.Step;
import org.biocj.utils.format.select.Selector;
import org.biocj.utils.format.select.Workspaces;
import org.biocj.utils.parallel.Pipeline;
import org.jspecify.annotations.Nullable;

/** Answers one request: the format does the steps that it serves, and a {@link Selector} does the rest. */
final class Answer {
    private final Format format;
    private final Path source;
    private final Class<?> type;
    private final Origin origin;
    private final FormatOptions forFormat;
    private final FormatOptions forRest;
    private final Class<?> wanted;
    private final boolean isWhole;

    Answer(Format format, Path source, Class<?> type, FormatOptions given) {
        this.format = format;
        this.source = source;
        this.type = type;
        origin = new Origin(source);
        Request request = given.request();
        Class<?> working = request.classToRead(type);
        Set<Step> served = served(request, format.serves(working));
        Set<Step> left = EnumSet.allOf(Step.class);
        left.removeAll(served);
        FormatOptions options = given.recordingIn(origin);
        forFormat = options.withRequest(request.only(served));
        forRest = options.withRequest(request.only(left));
        // The class that is wanted of a part says nothing about the whole, but the part's name may.
        wanted = forRest.request().part().isEmpty()
                ? working
                : request.asksPartOfCounts() ? SummarizedExperiment.class : Object.class;
        isWhole = request.part().isEmpty() && request.assay().isEmpty();
        if (!forRest.request().part().isEmpty()) {
            origin.omit("only the part " + request.part() + " was read");
        }
    }

    /** A format gets no step whose result depends on an earlier one that it does not do. */
    private static Set<Step> served(Request request, Set<Step> offered) {
        Set<Step> served = EnumSet.noneOf(Step.class);
        Set<Step> left = EnumSet.noneOf(Step.class);
        for (Step step : request.steps()) {
            boolean independent = left.isEmpty() || (step == Step.COLUMNS && left.equals(Set.of(Step.ROWS)));
            (independent && offered.contains(step) ? served : left).add(step);
        }
        return served;
    }

    Object object() throws IOException {
        Object read = format.read(source, wanted, forFormat);
        Pipeline.checkInterruption();
        return origin.mark(finish(read));
    }

    /** A request that goes by the whole object, and a format that cannot stream, give one batch. */
    Batches<Object> batches() throws IOException {
        Request rest = forRest.request();
        Optional<BatchReader> opened =
                rest.appliesRowByRow() ? format.readBatches(source, wanted, forFormat) : Optional.empty();
        if (opened.isEmpty()) {
            Queue<Object> whole = new ArrayDeque<>(List.of(object()));
            return new Batches<>(whole::poll, whole::clear);
        }
        BatchReader reader = opened.get();
        Selector selector = new Selector(rest, FormatChoice.foreignObjects(forRest), forRest.notices());
        return new Batches<>(
                () -> {
                    Object batch = reader.next();
                    if (batch == null) {
                        selector.finishBatches();
                        return null;
                    }
                    return origin.mark(Objects.requireNonNull(selector.selectFromBatch(batch, type, same -> same)));
                },
                reader);
    }

    NamedList objects() throws IOException {
        NamedList read = format.readObjects(source, wanted, forFormat);
        Pipeline.checkInterruption();
        List<Object> selected = new ArrayList<>();
        for (Object object : read) {
            Object value = finish(object);
            selected.add(read.length() == 1 ? origin.mark(value) : value);
        }
        return (NamedList)
                origin.mark(NamedList.copyOf(selected).withNames(read.names()).withExtras(read.extras()));
    }

    private Object finish(@Nullable Object read) {
        if (isWhole && read instanceof BiocFrame && wanted.isInstance(read)) {
            forRest.request().tableSettings().requireNoneForCounts(Setting.option("as", "SingleCellExperiment.class"));
        }
        return select(read, type, forRest);
    }

    static Object select(@Nullable Object value, Class<?> type, FormatOptions options) {
        Request request = options.request();
        Workspaces.requireUnasked(request);
        ForeignObjects foreign = FormatChoice.foreignObjects(options);
        Object result = new Selector(request, foreign, options.notices()).select(value, type, loaded -> loaded);
        Object held = result == null ? foreign.nothing() : result;
        if (held == null) {
            throw new IllegalArgumentException("the part " + request.part() + " is empty");
        }
        return held;
    }
}
