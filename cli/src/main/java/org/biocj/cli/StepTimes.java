package org.biocj.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Adds up the time of each step, from its start to that of the next. */
final class StepTimes {
    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private String current = "opening";
    private long since = System.nanoTime();

    /** Notes that this step is under way. */
    void at(String step) {
        long now = System.nanoTime();
        seconds.merge(current, (now - since) / 1e9, Double::sum);
        current = step;
        since = now;
    }

    void print(PrintWriter out) {
        at(current);
        seconds.forEach((step, time) -> out.println(String.format(Locale.ROOT, "%s\t%.3f", step, time)));
    }
}
