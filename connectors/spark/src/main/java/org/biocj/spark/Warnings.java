package org.biocj.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.AccumulatorV2;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries warnings from the tasks to the driver's log. Each is logged once, however often its task runs. */
final class Warnings extends AccumulatorV2<Warnings.Note, Set<Warnings.Note>> {
    private static final long serialVersionUID = 1;
    private static final Logger LOG = LoggerFactory.getLogger("org.biocj.spark");
    private static final int FILES_NAMED = 3;

    record Note(String file, String text, boolean isSkip) implements Serializable {}

    private final Set<Note> notes = ConcurrentHashMap.newKeySet();

    /** How many files have had each text. Only the driver's instance has this, and logs. */
    private final transient @Nullable Map<String, Integer> uses;

    private Warnings(@Nullable Map<String, Integer> uses) {
        this.uses = uses;
    }

    static Warnings of(SparkSession spark) {
        Warnings warnings = new Warnings(new ConcurrentHashMap<>());
        spark.sparkContext().register(warnings);
        return warnings;
    }

    /** Says that a file was skipped. Every such file is named. */
    void addSkip(String file, String text) {
        add(new Note(file, text, true));
    }

    /** A warning about a file. If many files have the same one, only the first few are named. */
    void add(String file, String text) {
        add(new Note(file, text, false));
    }

    @Override
    public void add(Note note) {
        if (notes.add(note) && uses != null) {
            int count = note.isSkip() ? 1 : uses.merge(note.text(), 1, Integer::sum);
            if (count <= FILES_NAMED) {
                LOG.warn("{}: {}", note.file(), note.text());
            } else if (count == FILES_NAMED + 1) {
                LOG.warn("further files: {}", note.text());
            }
        }
    }

    @Override
    public void merge(AccumulatorV2<Note, Set<Note>> other) {
        other.value().forEach(this::add);
    }

    @Override
    public boolean isZero() {
        return notes.isEmpty();
    }

    @Override
    public Warnings copy() {
        Warnings copy = new Warnings(null);
        copy.merge(this);
        return copy;
    }

    @Override
    public void reset() {
        notes.clear();
    }

    @Override
    public Set<Note> value() {
        return Set.copyOf(notes);
    }
}
