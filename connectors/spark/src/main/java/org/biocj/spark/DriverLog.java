package org.biocj.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.AccumulatorV2;
import org.biocj.utils.Notices;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries notes and losses from the tasks to the driver's log. Each is logged once, however often its task runs. */
final class DriverLog extends AccumulatorV2<DriverLog.Entry, Set<DriverLog.Entry>> {
    private static final long serialVersionUID = 1;
    private static final Logger LOG = LoggerFactory.getLogger("org.biocj.spark");
    private static final int FILES_NAMED = 3;

    enum Kind {
        NOTE,
        LOSS,
        SKIPPED_FILE
    }

    record Entry(Kind kind, String file, String text) implements Serializable {}

    private final Set<Entry> entries = ConcurrentHashMap.newKeySet();
    private final boolean strict;

    /** How many files have had each text. Only the driver's instance has this, and logs. */
    private final transient @Nullable Map<String, Integer> uses;

    private DriverLog(boolean strict, @Nullable Map<String, Integer> uses) {
        this.strict = strict;
        this.uses = uses;
    }

    /** If it is strict, each loss is an error. */
    static DriverLog of(SparkSession spark, boolean strict) {
        DriverLog log = new DriverLog(strict, new ConcurrentHashMap<>());
        spark.sparkContext().register(log);
        return log;
    }

    /** What is to be said about a file or an operation. If many files have the same text, only the first few are named. */
    Notices about(String file) {
        Notices notices = Notices.LOGGED
                .withNotes(text -> add(new Entry(Kind.NOTE, file, text)))
                .withWarnings(text -> add(new Entry(Kind.LOSS, file, text)));
        return strict ? notices.withStrict() : notices;
    }

    /** The loss of a file that was not asked for by name. */
    void leaveOut(String file, String text) {
        lose(new Entry(Kind.LOSS, file, text));
    }

    /** The loss of a file that could not be read. Every such file is named. */
    void skip(String file, String text) {
        lose(new Entry(Kind.SKIPPED_FILE, file, text));
    }

    private void lose(Entry entry) {
        if (strict) {
            Notices.LOGGED.withStrict().warn(entry.file() + ": " + entry.text());
        }
        add(entry);
    }

    @Override
    public void add(Entry entry) {
        if (!entries.add(entry) || uses == null) {
            return;
        }
        int count = entry.kind() == Kind.SKIPPED_FILE ? 1 : uses.merge(entry.text(), 1, Integer::sum);
        if (count <= FILES_NAMED + 1) {
            Consumer<String> level = entry.kind() == Kind.NOTE ? LOG::info : LOG::warn;
            level.accept((count <= FILES_NAMED ? entry.file() : "further files") + ": " + entry.text());
        }
    }

    @Override
    public void merge(AccumulatorV2<Entry, Set<Entry>> other) {
        other.value().forEach(this::add);
    }

    @Override
    public boolean isZero() {
        return entries.isEmpty();
    }

    @Override
    public DriverLog copy() {
        DriverLog copy = new DriverLog(strict, null);
        copy.merge(this);
        return copy;
    }

    @Override
    public void reset() {
        entries.clear();
    }

    @Override
    public Set<Entry> value() {
        return Set.copyOf(entries);
    }
}
