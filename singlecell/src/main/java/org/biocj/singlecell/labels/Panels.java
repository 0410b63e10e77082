package org.biocj.singlecell.labels;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.biocj.utils.MemoryBudget;
import org.jspecify.annotations.Nullable;

/** Keeps the panels used last, in an eighth of the heap. Cells of one type ask for the same few again and again. */
final class Panels {
    private final long budget = MemoryBudget.WORKSPACE.bytes();
    private final Map<Object, Panel> recent = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;

    /** Threads do not wait for each other's panels; at worst one is made twice. */
    Panel get(Object key, Supplier<Panel> maker) {
        Panel panel = find(key);
        if (panel == null) {
            panel = maker.get();
            keep(key, panel);
        }
        return panel;
    }

    private synchronized @Nullable Panel find(Object key) {
        return recent.get(key);
    }

    private synchronized void keep(Object key, Panel panel) {
        if (recent.putIfAbsent(key, panel) == null) {
            bytes += panel.bytes();
        }
        for (Iterator<Panel> oldest = recent.values().iterator(); bytes > budget; oldest.remove()) {
            bytes -= oldest.next().bytes();
        }
    }
}
