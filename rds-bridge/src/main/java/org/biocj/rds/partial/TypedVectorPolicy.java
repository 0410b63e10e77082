package org.biocj.rds.partial;

import java.util.List;
import org.biocj.matrix.store.Room;
import org.biocj.rds.wire.ObjectPath;
import org.biocj.rds.wire.VectorPolicy;
import org.biocj.utils.MemoryBudget;

/**
 * What a typed read does with long vectors: it packs those of matrices, and passes over those that are not wanted yet.
 *
 * @param objects the wanted objects of a workspace; all if empty
 * @param room where packed values may lie; dense matrices are packed only if that need not be the heap
 */
public record TypedVectorPolicy(List<String> objects, Assays skipped, Room room) implements VectorPolicy {
    /** Whose values are passed over. */
    public enum Assays {
        /** Nobody's. */
        NONE,
        /** Those that {@link SkippedMapping#realize} finds again: of a matrix, or of an experiment's assays. */
        OWN,
        /** Those of every experiment. */
        ALL
    }

    /** Whether an array of so many bytes is too much for this room. */
    static boolean isLarge(long bytes, Room room) {
        return room != Room.MEMORY && bytes > MemoryBudget.BUFFER.bytes();
    }

    @Override
    public Way of(Vector vector) {
        ObjectPath path = vector.path();
        if (vector.canBeSkipped() && isUnwanted(vector) && !path.isShared()) {
            return Way.SKIPPED;
        } else if (vector.numberBytes() == 0) {
            return Way.ARRAY;
        } else if (vector.hasAttributes()) {
            boolean large = isLarge((long) vector.length() * vector.numberBytes(), room);
            return large && (path.isWholeObject() || path.passesSlot("assays")) ? Way.PACKED : Way.ARRAY;
        } else if (vector.length() >= LONG && path.upFromSlot("i", "j", "x").exists()) {
            return Way.PACKED;
        }
        return path.upFromElement().upFromElement().upFromSlot("SVT").exists() ? Way.POOLED : Way.ARRAY;
    }

    private boolean isUnwanted(Vector vector) {
        if (!objects.isEmpty() && vector.path().isOutside(objects)) {
            return true;
        } else if (skipped == Assays.NONE || vector.numberBytes() == 0) {
            return false;
        }
        ObjectPath sparse = vector.path().upFromSlot("i", "x");
        ObjectPath matrix = sparse.exists() ? sparse : vector.path();
        ObjectPath experiment = upFromList(matrix).upFromSlot("data").upFromSlot("assays");
        if (skipped == Assays.ALL) {
            return experiment.exists();
        }
        ObjectPath main = upFromList(upFromList(experiment.upFromSlot("se"))).upFromSlot("int_colData");
        return matrix.isWholeObject() || experiment.isWholeObject() || main.isWholeObject();
    }

    private static ObjectPath upFromList(ObjectPath element) {
        return element.upFromElement().upFromSlot("listData");
    }
}
